import Complex128Array from '@numlet/array-complex128';
import { setThreads } from '@numlet/base-native';
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { accessor, random, same, test, testBackends, throws } from '@numlet/testing';
import {
  describeView,
  lanePositions,
  pick,
  REAL_DTYPES,
  randomShape,
  randomView,
  sameArray,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';
import { expectedOf, inputLength, type Name, outputLength } from './oracle.ts';

const range = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

export function noise(length: number, seed: number): Float64Array {
  const next = random(seed);
  const values = new Float64Array(length);
  for (let i = 0; i < length; i++) values[i] = 2 * next() - 1;
  return values;
}

/** The floats of a contiguous result. */
export const floatsOf = ({ data }): Float64Array => new Float64Array(data.buffer, data.byteOffset, data.byteLength / 8);

function digest(floats: Float64Array): number {
  const words = new Int32Array(floats.buffer);
  let hash = 0;
  for (let i = 0; i < words.length; i++) hash = (Math.imul(hash, 0x01000193) ^ words[i] ^ (hash >>> 15)) | 0;
  return hash;
}

function isPrime(n: number): boolean {
  for (let factor = 2; factor * factor <= n; factor++) if (n % factor === 0) return false;
  return n > 1;
}

/** Each radix in a long transform, primes, and lengths that are twice a prime or have two large factors. */
const LARGE = [1000, 2048, 4096, 10_007, 3 ** 9, 2 * 10_007, 67 * 71, 44_100, 65_536, 47 * 59 * 61];
const HUGE = { fft: [2 ** 20, 131_071], rfft: [2 ** 18], ifft: [], irfft: [] };

function testAccuracy(name: Name, f): void {
  const known = new Map<number, { indices: number[]; expected: number[][]; bits: number }>();
  /** What is wrong at a length. */
  const faultsAt = (n: number): string[] => {
    const x = noise((name === 'rfft' ? 1 : 2) * inputLength(name, n), n);
    const y = floatsOf(f(name === 'rfft' ? x : new Complex128Array(x.buffer), { n }));
    const length = outputLength(name, n);
    if (y.length !== (name === 'irfft' ? 1 : 2) * length) return [`${n}: the length`];
    if (!known.has(n)) {
      const rand = random(n);
      const indices =
        n <= 1024 ? range(length) : [0, 1, length - 1, ...range(21).map(() => Math.floor(rand() * length))];
      const pairs = name === 'rfft' ? new Float64Array(2 * n) : x;
      for (let j = 0; pairs !== x && j < n; j++) pairs[2 * j] = x[j];
      known.set(n, { indices, expected: expectedOf(name, pairs, n, indices), bits: digest(y) });
    }
    const { indices, expected, bits } = known.get(n);
    let [error, size] = [0, 0];
    indices.forEach((k, i) => {
      const [re, im] = expected[i];
      error += name === 'irfft' ? (y[k] - re) ** 2 : (y[2 * k] - re) ** 2 + (y[2 * k + 1] - im) ** 2;
      size += re ** 2 + im ** 2;
    });
    const rms = Math.sqrt(error / size);
    return [
      ...(rms < (isPrime(n) ? 2e-15 : 1e-15) ? [] : [`${n}: ${rms}`]),
      ...(digest(y) === bits ? [] : [`${n}: the bits`]),
    ];
  };

  testBackends(`${name}: every length to 512 agrees with the definition, in the same bits on every kernel`, (t) => {
    t.deepEqual(
      range(512).flatMap((i) => faultsAt(i + 1)),
      [],
    );
  });

  testBackends(`${name}: so do long transforms`, (t) => {
    t.deepEqual([...LARGE, ...HUGE[name]].flatMap(faultsAt), []);
  });
}

const partsOf = (value): number[] => (typeof value === 'object' ? [value.re, value.im] : [Number(value), 0]);

/** Each routine and kernel gets other views. */
let seed = 0;

function testViews(name: Name, f): void {
  const near = (bound: number) => (a, b) => partsOf(a).every((part, i) => Math.abs(part - partsOf(b)[i]) <= bound);
  const dtypes = [
    'float64',
    'float64',
    'generic',
    'bool',
    ...(name === 'rfft' ? [] : ['complex128', 'complex128', 'complex64']),
  ];
  const outputs = name === 'irfft' ? ['float64', 'float32', 'generic'] : ['complex128', 'complex64', 'generic'];

  testBackends(`${name}: works along any dimension of any view, cut or padded`, (t) => {
    const rand = random(seed++);
    for (let round = 0; round < 24; round++) {
      const shape =
        round < 2
          ? [
              [9, 3, 11],
              [2, 20, 9],
            ][round % 2]
          : randomShape(rand, 1).slice(0, 4);
      const dim = Math.floor(rand() * shape.length);
      const x = randomView(rand, pick(rand, [...dtypes, pick(rand, REAL_DTYPES)]), shape);
      const natural = name === 'irfft' ? 2 * shape[dim] - 2 : shape[dim];
      const n = natural > 0 && rand() < 0.5 ? undefined : 1 + Math.floor(rand() * 14);
      const resultShape = shape.with(dim, outputLength(name, n ?? natural));
      const values = valuesOf(x);
      const from = lanePositions(shape, [dim]).lanes;
      const expected = [];
      lanePositions(resultShape, [dim]).lanes.forEach((lane, i) => {
        const pairs = (from[i] ?? []).flatMap((position) => partsOf(values[position]));
        expectedOf(name, pairs, n ?? natural, range(lane.length)).forEach(([re, im], k) => {
          expected[lane[k]] = name === 'irfft' ? re : { re, im };
        });
      });
      const options = pick(rand, [
        { dim, n },
        { dim: dim - shape.length, n },
        { dims: [dim], n },
      ]);
      const label = `${describeView(x)}, ${JSON.stringify(options)}`;
      const bound = 1e-14 * Math.max(1, ...values.flatMap(partsOf).map(Math.abs)) * (n ?? natural);
      const y = f(x, options);
      t.equal(y.dtype, outputs[0]);
      sameArray(t, y, resultShape, expected, label, near(bound));
      const out = randomView(rand, pick(rand, [outputs[0], ...outputs]), resultShape, { writable: true });
      writes(t, out, valuesOf(y), () => t.equal(f.assign(x, out, options), out), label, near(0));
      same(t, valuesOf(x).flatMap(partsOf), values.flatMap(partsOf), 'x is unchanged');
    }
  });

  testBackends(`${name}: many lanes give the bits of single ones, on any number of threads`, (t) => {
    const [lanes, n] = [301, 120];
    const length = inputLength(name, n);
    const [dtype, parts] = name === 'rfft' ? ['float64', 1] : ['complex128', 2];
    const floats = noise(parts * lanes * length, 1);
    const data = parts === 1 ? floats : new Complex128Array(floats.buffer);
    for (const [step, stride] of [
      [length, 1],
      [1, lanes],
    ]) {
      const x = ndarray(dtype, data, [lanes, length], [step, stride], 0, step === 1 ? 'column-major' : 'row-major');
      const y = f(x);
      for (const i of [0, 151, lanes - 1]) {
        const single = f(ndarray(dtype, data, [length], [stride], i * step, 'row-major'));
        same(
          t,
          range(single.length).flatMap((k) => partsOf(y.get(i, k))),
          [...single].flatMap(partsOf),
        );
      }
      setThreads(1);
      t.equal(digest(floatsOf(f(x))), digest(floatsOf(y)));
      setThreads();
    }
  });

  testBackends(`${name}: out may overlap x, or repeat an element`, (t) => {
    const memory = noise(200, 2);
    const as = (isReal: boolean, length: number) =>
      isReal ? memory.subarray(0, length) : new Complex128Array(memory.buffer, 0, length);
    const x = as(name === 'rfft', inputLength(name, 64));
    const out = as(name === 'irfft', outputLength(name, 64));
    const expected = floatsOf(f(x));
    same(t, floatsOf({ data: f.assign(x, out) }), expected);
    const repeating = ndarray(outputs[0], zeros([1], { dtype: outputs[0] }).data, [out.length], [0], 0, 'row-major');
    const [re] = partsOf(f.assign(x, repeating).get(0));
    t.ok(floatsOf(f(x)).includes(re));
  });

  testBackends(`${name}: a NaN stays in its lane, and leaves nothing behind`, (t) => {
    for (const n of [12, 15, 67]) {
      const lane = Array.from(noise(n, n));
      const [spoiled, clean] = f([lane.with(1, null), lane], { n });
      t.ok([...spoiled].every((value) => partsOf(value).some(Number.isNaN)));
      same(t, [...clean].flatMap(partsOf), [...f(lane, { n })].flatMap(partsOf));
    }
  });
}

function testInput(name: Name, f): void {
  test(`${name}: takes plain data`, (t) => {
    const expected = floatsOf(f(new Float64Array([1, 2, 5])));
    for (const x of [[1, 2, 5], [1n, 2n, 5n], new Int16Array([1, 2, 5]), accessor([1, 2, 5])])
      same(t, floatsOf(f(x)), expected);
    const pairs = [{ re: 1, im: 2 }, 3, { re: 0, im: -1 }];
    const packed = new Complex128Array(new Float64Array([1, 2, 3, 0, 0, -1]).buffer);
    for (const x of [
      pairs,
      accessor(pairs),
      packed,
      ndarray('generic', [pairs[0], 0, 3, 0, pairs[2]], [3], [2], 0, 'row-major'),
    ]) {
      if (name === 'rfft') throws(t, () => f(x), TypeError, 'rfft: x must be real, but holds complex numbers');
      else same(t, floatsOf(f(x)), floatsOf(f(packed)));
    }
    t.ok(floatsOf(f([], { n: 4 })).every((part) => part === 0));
    t.equal(f.name, name);
  });

  test(`${name}: names what is wrong, before it writes`, (t) => {
    const x = [1, 2, 3];
    const out = zeros(f(x).shape, { dtype: f(x).dtype });
    const refuses = (options, type, message) => {
      throws(t, () => f(x, options), type, message);
      throws(t, () => f.assign(x, out, options), type, message);
    };
    for (const bad of [null, undefined, 3, 'abc'])
      throws(t, () => f(bad), TypeError, new RegExp(`^${name}: x must be`));
    throws(t, () => f([]), RangeError, /must be from 1 to 2\^28/);
    throws(t, () => f(zeros([])), RangeError, /the rank of x/);
    throws(t, () => f(zeros([2 ** 12, 2]), { n: 2 ** 28 }), RangeError, /too large/);
    for (const n of [0, -1, 2 ** 28 + 1]) refuses({ n }, RangeError, /options.n must be from 1/);
    for (const n of [null, 1.5, '4', NaN]) refuses({ n }, TypeError, /options.n must be an integer/);
    refuses(8, TypeError, /options must be an object/);
    refuses({ dim: 1 }, RangeError, /options.dim must be/);
    refuses({ dim: null }, TypeError, /options.dim must be/);
    refuses({ axis: 0 }, TypeError, /use dim$/);
    refuses({ norm: 'ortho' }, TypeError, /scale the result/);
    refuses({ out }, TypeError, /use .assign/);
    refuses(out, TypeError, /.assign takes an output/);
    refuses({ N: 4 }, TypeError, /use n$/);
    throws(t, () => f.assign(x, out, { n: 9 }), RangeError, /out must have shape/);
    throws(
      t,
      () => f.assign(x, zeros(out.shape, { dtype: name === 'irfft' ? 'complex128' : 'float64' })),
      TypeError,
      /the dtype of out/,
    );
    t.ok(floatsOf(out).every((part) => part === 0));
    t.deepEqual(f(array(x), { unknown: 1 }).shape, out.shape);
  });
}

export function testTransform(name: Name, f): void {
  testAccuracy(name, f);
  testViews(name, f);
  testInput(name, f);
}
