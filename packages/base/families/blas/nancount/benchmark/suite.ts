import { bench, values } from '@numlet/benchmark';

/** Times elements of `width` doubles, a tenth of the doubles being NaN. `make` turns these into the routine's array. */
export function benchNancount(name, routine, width, make) {
  for (const stride of [1, 2]) {
    const prepare = (N) => {
      const x = make(values(N * stride * width, 0, 1).map((value) => (value < 0.1 ? NaN : value)));
      return () => routine(N, x, stride);
    };
    bench(`${name}, stride ${stride}`, prepare, { routine });
  }
}
