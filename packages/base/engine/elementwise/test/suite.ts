// What the tests of the functions on this engine share.
import { LENGTHS, random, SPECIALS, test, testBackends, throws } from '@numlet/testing';
import {
  describeView,
  identical,
  pick,
  REAL_DTYPES,
  randomNarrower,
  randomShape,
  randomView,
  sameArray,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';

const DTYPES = [...REAL_DTYPES, 'generic', 'bool'];
const EDGES = [...SPECIALS, -Number.MIN_VALUE, -Number.MAX_VALUE, 1, -1, 0.5, -0.5, 2, -3];
const SIZES = [0, ...LENGTHS.filter((N) => N <= 65), 257, 513];

/** Whether two numbers are the same, or finite, of one sign, and within so many units in the last place. */
export function near(actual, expected, ulps, single) {
  if (Object.is(actual, expected) || ulps === 0) return identical(actual, expected);
  const unit = Math.max(Math.abs(expected) * (single ? 2 ** -23 : 2 ** -52), single ? 2 ** -149 : 5e-324);
  return actual !== expected && Number.isFinite(expected) && Math.abs(actual - expected) <= ulps * unit;
}

/** Every list of so many of the values. */
export const tuples = (values, length) =>
  length === 0 ? [[]] : tuples(values, length - 1).flatMap((rest) => values.map((value) => [...rest, value]));

/** Asserts the results for rows of arguments, in a flat array or a BooleanArray. */
function agreesOn(t, results, rows, slow, ulps, single) {
  const round = (value) => (single && typeof value === 'number' ? Math.fround(value) : value);
  const actual = Array.from(results);
  const wrong = rows.findIndex((row, i) => !near(actual[i], round(slow(...row)), ulps, single));
  t.deepEqual([actual.length, wrong], [rows.length, -1], `${actual[wrong]} at ${rows[wrong]} of ${rows.length}`);
}

/**
 * Tests a function of real inputs against `slow`, whose number of parameters is its arity. `integers` is the dtype that
 * int16 gives, `ulps` how far the two may differ, and `edges` has more special arguments.
 */
export function testFunction(f, slow, { integers, ulps = 0, edges = [] }) {
  const arity = slow.length;
  const each = (make) => Array.from({ length: arity }, (_, k) => make(k));
  const specials = [...EDGES, ...edges];
  const testKernels = 'kernel' in f ? testBackends : test;

  testKernels(`${f.name} agrees with the reference on random views of every dtype`, (t) => {
    const rand = random(14);
    for (const dtype of [...DTYPES, 'float64', 'float32', 'float64', 'float32']) {
      const shape = randomShape(rand);
      const views = each((k) =>
        randomView(rand, k && rand() < 0.3 ? pick(rand, DTYPES) : dtype, k ? randomNarrower(rand, shape) : shape),
      );
      const expected = () => {
        const columns = views.map((view) => valuesOf(view, shape));
        return columns[0].map((_, i) => slow(...columns.map((column) => +column[i])));
      };
      const label = views.map(describeView).join(' and ');
      const result = f(...views);
      const agrees = (a, b) => near(a, b, ulps, result.dtype === 'float32');
      sameArray(t, result, shape, expected(), label, agrees);
      const out = randomView(rand, result.dtype, shape, { writable: true });
      writes(t, out, expected(), () => f.assign(...views, out), label, agrees);
      views[0] = out;
      writes(t, out, expected(), () => f.assign(...views, out), 'in place', agrees);
    }
  });

  testKernels(`${f.name} is right at special values, and at every length`, (t) => {
    const rand = random(15);
    const all = tuples(specials, arity);
    for (const Type of [Float64Array, Float32Array]) {
      const check = (inputs, N) => {
        const rows = Array.from({ length: N }, (_, i) => inputs.map((x) => x[x.length === N ? i : 0]));
        agreesOn(t, f(...inputs), rows, slow, ulps, Type === Float32Array);
      };
      check(
        each((k) => Type.from(all, (row) => row[k])),
        all.length,
      );
      const value = () => (rand() < 0.1 ? pick(rand, specials) : Math.round(80 * rand() - 30) / 8);
      for (const N of SIZES) {
        // Now and then an input is one element that repeats, and a row starts off a vector's boundary.
        const repeated = arity > 1 ? N % (arity + 1) : -1;
        check(
          each((k) => new Type(k === repeated ? 2 : N + 1).map(value).subarray(1)),
          N,
        );
      }
    }
  });

  test(`${f.name} gives the container and the dtype that its inputs call for`, (t) => {
    const all = tuples(specials, arity);
    const ofNumbers = all.map((row) => f(...row));
    agreesOn(t, ofNumbers, all, slow, ulps, false);
    const dtypeFor = (dtype) => f(...each(() => randomView(random(1), dtype, [2]))).dtype;
    const expected = integers === 'bool' ? ['bool', 'bool', 'bool'] : [integers, 'float32', 'generic'];
    t.deepEqual(['int16', 'float32', 'generic'].map(dtypeFor), expected);
    agreesOn(t, f(...each(() => [2, null])), [each(() => 2), each(() => NaN)], slow, ulps, false);
    throws(t, () => f(...each(() => null)), TypeError, new RegExp(`^${f.name}: \\w+ must be a number`));
  });
}

/** Tests a function that takes complex numbers against `slow`, which gets every input as one. */
export function testComplex(f, slow) {
  const testKernels = 'kernel' in f ? testBackends : test;
  testKernels(`${f.name} takes complex numbers, alone or beside real ones`, (t) => {
    const rand = random(16);
    const part = () => pick(rand, [0, 0, 0, 1, 1, -0, NaN, Infinity]);
    for (let run = 0; run < 20; run++) {
      const shape = randomShape(rand);
      const views = Array.from({ length: slow.length }, (_, k) => {
        const isComplex = k === run % slow.length || rand() < 0.5;
        const dtype = pick(rand, isComplex ? ['complex128', 'complex64'] : ['float64', 'float32']);
        const value = () => ({ re: part(), im: part() });
        return randomView(rand, dtype, k ? randomNarrower(rand, shape) : shape, { value });
      });
      const columns = views.map((view) =>
        valuesOf(view, shape).map((z) => (typeof z === 'number' ? { re: z, im: 0 } : z)),
      );
      const expected = columns[0].map((_, i) => slow(...columns.map((column) => column[i])));
      const result = f(...views);
      sameArray(t, result, shape, expected, views.map(describeView).join(' and '));
      const out = randomView(rand, result.dtype, shape, { writable: true });
      writes(t, out, expected, () => f.assign(...views, out));
    }
  });
}
