// One test body for the statistics with exponential weights.
import { close, random, same, test, throws } from './index.ts';
import { randomView, valuesOf } from './ndarray.ts';

type Routine = (x: unknown, alpha: unknown, ...rest: unknown[]) => Float64Array;
type Factory = (alpha: number) => (value: number) => number;

/** `cases` has some series, each with what pandas gives at an alpha of 0.3. */
export function testExponential(routine: Routine, factory: Factory, cases: [x: number[], expected: number[]][]): void {
  const accumulated = (x: number[], alpha: number): number[] => {
    const acc = factory(alpha);
    return x.map((value) => acc(value));
  };

  test(`${routine.name} agrees with pandas`, (t) => {
    for (const [x, expected] of cases)
      for (const [i, value] of routine(x, 0.3).entries()) close(t, value, expected[i], 1e-13);
  });

  test(`${routine.name} has the bits of its accumulator, along any dimension`, (t) => {
    const rand = random(7);
    for (const alpha of [0, 0.01, 0.7, 1]) {
      const list = [1e15 + 2, 1e15 + 6, 1e300, -3, NaN, 4];
      same(t, routine(list, alpha), accumulated(list, alpha));
      for (const dtype of ['float64', 'float32', 'int16'] as const) {
        const x = randomView(rand, dtype, [5, 3]);
        const found = routine(x, alpha, { dim: 0 }) as unknown as typeof x;
        for (let j = 0; j < 3; j++) {
          const columnOf = (matrix: typeof x): number[] =>
            valuesOf(matrix)
              .filter((_, k) => k % 3 === j)
              .map(Number);
          same(t, columnOf(found), accumulated(columnOf(x), alpha).map(dtype === 'float32' ? Math.fround : Number));
        }
      }
    }
    same(t, routine([], 0.5), []);
  });

  test(`${routine.name} refuses slips`, (t) => {
    for (const alpha of [-0.1, 20, NaN]) throws(t, () => routine([1], alpha), RangeError, /alpha/);
    throws(t, () => routine([1], { span: 3 }), TypeError, /alpha/);
    throws(t, () => routine([1], 0.5, { adjust: true }), TypeError, /adjust=False/);
    throws(t, () => routine([1], 0.5, { dim: 1 }), RangeError, /dim/);
    throws(t, () => routine([1], 0.5, {}, 1), TypeError, /after the options/);
  });
}
