import { bench, values } from '@numlet/benchmark';

/** Times matrices of ten columns, in both orders. The size is the number of elements. */
export function benchVander(name, routine, Type) {
  for (const order of ['row-major', 'column-major']) {
    const prepare = (size) => {
      const M = Math.ceil(size / 10);
      const x = Type.from(values(M, 0.5, 1.5));
      const out = Type.from(values(M * 10));
      const ldo = order === 'row-major' ? 10 : M;
      return () => routine(order, 1, M, 10, x, 1, out, ldo);
    };
    bench(`${name}, ${order}`, prepare, Type === Array ? {} : { routine });
  }
}
