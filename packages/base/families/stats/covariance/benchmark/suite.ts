import { bench, values } from '@numlet/benchmark';
import array from '@numlet/ndarray-array';

/** Times a routine on tables of a few widths. */
export function benchMatrix(f) {
  for (const P of [10, 100]) {
    const prepare = (size) => {
      const rows = Math.ceil(size / P);
      const X = array(values(rows * P), { shape: [rows, P] });
      return () => f(X);
    };
    bench(`${f.name} of ${P} columns`, prepare, { sizes: [1e4, 1e6] });
  }
}
