// What the tests of sqrt, exp and ln share: functions of one argument that give float64 for integers.
import type { NDArray, NDArrayLike } from '@numlet/base-ndarray';
import { close, same } from './assert.ts';
import type { Test } from './backends.ts';
import { LENGTHS, random, SPECIALS } from './data.ts';
import {
  describeView,
  foreign,
  NUMERIC_DTYPES,
  pick,
  randomNarrower,
  randomShape,
  randomView,
  sameArray,
  valuesOf,
  writes,
} from './ndarray.ts';

type Complex = { re: number; im: number };
type Floats = Float64Array | Float32Array;

interface Routine {
  (x: number): number;
  (x: NDArrayLike): NDArray;
  (x: Floats): Floats;
  (x: Complex): Complex;
  assign: { (x: NDArrayLike, out: NDArrayLike): unknown; (x: Floats, out: Floats): Floats };
}

/** Whether a result is the engine's or, for a routine with a kernel of its own that may round otherwise, next to it. */
function agreesWithEngine(f: Routine, actual: unknown, expected: unknown, single: boolean): boolean {
  const [a, b] = [actual as number, expected as number];
  if (Object.is(a, b) || !['exp', 'ln'].includes(f.name)) return Object.is(a, b);
  const gap = Math.max(Math.abs(b) * (single ? 2 ** -23 : 2 ** -52), single ? 2 ** -149 : 5e-324);
  return a !== b && Number.isFinite(b) && Math.abs(a - b) <= gap;
}

/** Checks random views of every dtype. `complex` is a textbook formula, and so is trusted to a few digits fewer. */
export function checkViews(t: Test, f: Routine, real: (x: number) => number, complex: (z: Complex) => Complex): void {
  const rand = random(12);
  const slow = (value: unknown): unknown => (typeof value === 'number' ? real(value) : complex(value as Complex));
  for (const dtype of NUMERIC_DTYPES) {
    const agrees = (a: unknown, b: unknown): boolean => {
      if (!dtype.startsWith('complex')) return agreesWithEngine(f, a, b, dtype === 'float32');
      const [z, w] = [a as Complex, b as Complex];
      const bound = (dtype === 'complex64' ? 2 ** -23 : 2 ** -49) * Math.hypot(w.re, w.im);
      return (z.re === w.re && z.im === w.im) || Math.hypot(z.re - w.re, z.im - w.im) <= bound;
    };
    for (let run = 0; run < 8; run++) {
      const shape = randomShape(rand);
      const x = randomView(rand, dtype, randomNarrower(rand, shape));
      const y = f(run % 3 ? x : foreign(x));
      t.deepEqual([y.dtype, y.order], [dtype.includes('int') ? 'float64' : dtype, x.order]);
      sameArray(t, y, x.shape, valuesOf(x).map(slow), describeView(x), agrees);
      const out = randomView(rand, y.dtype, shape, { writable: true });
      writes(t, out, valuesOf(x, shape).map(slow), () => f.assign(x, out), describeView(x), agrees);
      writes(t, out, valuesOf(out).map(slow), () => f.assign(out, out), 'in place', agrees);
    }
  }
}

/** Checks special values at every length, in place, and into an output that overlaps the input. */
export function checkLengths(t: Test, f: Routine, real: (x: number) => number, more: readonly number[] = []): void {
  const rand = random(13);
  same(
    t,
    SPECIALS.map((x) => f(x)),
    SPECIALS.map(real),
  );
  for (const Type of [Float64Array, Float32Array]) {
    for (const N of [0, ...LENGTHS, ...more]) {
      const data = new Type(N + 1).map(() => (rand() < 0.2 ? pick(rand, SPECIALS) : 50 * rand() - 5));
      const x = data.subarray(0, N);
      const expected = x.map(real);
      for (const y of [f(x), f.assign(x, N % 2 ? x : data.subarray(1))]) {
        const wrong = y.findIndex((value, i) => !agreesWithEngine(f, value, expected[i], Type === Float32Array));
        t.deepEqual([y.length, wrong], [N, -1], `${y[wrong]} for ${expected[wrong]}`);
      }
    }
  }
}

/** Checks rows of an argument's parts and the result's, each to `ulps`, and the same for their conjugates. */
export function checkParts(t: Test, f: Routine, ulps: number, rows: readonly (readonly number[])[]): void {
  for (const [a, b, ...parts] of rows) {
    for (const sign of Number.isNaN(b) ? [1] : [1, -1]) {
      const { re, im } = f({ re: a, im: sign * b });
      for (const [actual, expected] of [
        [re, parts[0]],
        [im, sign * parts[1]],
      ]) {
        const label = `at ${a}, ${sign} * ${b}`;
        if (expected === 0) t.equal(actual, expected, label);
        else close(t, actual, expected, ulps * 2 ** -52 * Math.abs(expected), label);
      }
    }
  }
}
