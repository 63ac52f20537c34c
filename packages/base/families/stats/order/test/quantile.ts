// What quantile and nanquantile must do.
import array from '@numlet/ndarray-array';
import ndarray from '@numlet/ndarray-ctor';
import zeros from '@numlet/ndarray-zeros';
import { exact, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { describeView, pick, randomView, sameArray, slowReduce, writes } from '@numlet/testing/ndarray';
import { hardNumber, once, PATTERNS, patterned, randomCase, sorted } from './data.ts';

export const METHODS = ['linear', 'lower', 'higher', 'nearest', 'midpoint'];

const magnitude = (n) => (n < 0n ? -n : n);

/** Whether a result is the quantile of sorted values: to the bit, or if interpolated, within the guide's bound. */
export function isQuantile(result, values, p, method = 'linear') {
  if (values.length === 0 || Number.isNaN(values.at(-1))) return Number.isNaN(result);
  const position = (values.length - 1) * p;
  const rank = Math.floor(position);
  const [low, high, fraction] = [values[rank], values[Math.ceil(position)], position - rank];
  if (fraction === 0 || method === 'lower') return Object.is(result, low);
  if (method === 'higher' || low === high) return method === 'nearest' ? result === low : Object.is(result, high);
  if (method === 'nearest')
    return Object.is(result, fraction < 0.5 || (fraction === 0.5 && rank % 2 === 0) ? low : high);
  if (!Number.isFinite(low) || !Number.isFinite(high)) return Object.is(result, low + high);
  if (!(result >= low && result <= high)) return false;
  const [a, b, share, one] = [low, high, method === 'midpoint' ? 0.5 : fraction, 1].map(exact);
  const error = magnitude(exact(result) * one - (a * one + share * (b - a)));
  return error <= ((exact(Math.max(-low, high)) >> 51n) + exact(Number.MIN_VALUE)) * one;
}

/** For the quarters that random views hold, and a p in eighths, this is exact. */
function slowLinear(values, p) {
  const position = (values.length - 1) * p;
  const [low, high, fraction] = [values[Math.floor(position)], values[Math.ceil(position)], position % 1];
  if (values.length === 0 || Number.isNaN(values.at(-1))) return NaN;
  return fraction === 0 ? low : low * (1 - fraction) + high * fraction;
}

const patterns = once(() =>
  Object.keys(PATTERNS).flatMap((name) =>
    [900, name === 'random' ? 140_001 : 16_400].map((N) => [
      `${name}, ${N}`,
      patterned(name, N),
      sorted(patterned(name, N)),
    ]),
  ),
);

export function testQuantile(f, skipsNaN) {
  const { name } = f;
  const kept = (values) =>
    skipsNaN && Number.isNaN(values.at(-1)) ? values.filter((value) => value === value) : values;
  const probability = fc.oneof(
    fc.constantFrom(0, 0.25, 0.5, 1),
    fc.nat(1000).map((n) => n / 1000),
  );

  testBackends(`${name} agrees with a sort by every method, and never falls as p grows`, (t) => {
    const claim = (list, some, method, clean) => {
      const x = clean ? list.filter((value) => value === value) : list;
      const p = some.toSorted((a, b) => a - b);
      const [results, values] = [f(x, p, { method }), kept(sorted(x))];
      const alone = method === 'linear' ? f(x, p[0]) : f(x, p[0], { method });
      return (
        Object.is(alone, results[0]) &&
        results.every((result, k) => isQuantile(result, values, p[k], method) && !(result < results[k - 1]))
      );
    };
    const lists = fc.oneof(
      fc.array(hardNumber, { maxLength: 5 }),
      fc.array(hardNumber, { maxLength: 150, size: 'max' }),
    );
    const p = fc.array(probability, { minLength: 1, maxLength: 6 });
    property(t, fc.property(lists, p, fc.constantFrom('linear', ...METHODS), fc.boolean(), claim), 50);
  });

  testBackends(`${name} takes hard patterns, with few probabilities or many, and leaves them alone`, (t) => {
    for (const [label, x, all] of patterns()) {
      if (skipsNaN && !/gaps|random/.test(label)) continue;
      const [copy, values] = [x.slice(), kept(all)];
      for (const p of [[0.5], [1, 0.013, 0.4, 0], [0.9, 0.1, 0.2, 0.3, 0.3, 0.6, 0.999]])
        t.ok(
          f(copy, p).every((result, k) => isQuantile(result, values, p[k])),
          `${label} at ${p}`,
        );
      same(t, copy, x, 'the input');
    }
  });

  testBackends(`${name} takes long lanes that are spaced, missing, or unlike their sample`, (t) => {
    const N = 16_384;
    const data = new Float64Array(3 * N).fill(NaN);
    for (let i = 0; i < N; i++) [data[3 * i], data[3 * i + 1]] = [(i * 7919) % N, i === 5000 ? 3 : NaN];
    const y = f(ndarray('float64', data, [N, 3], [3, 1], 0, 'row-major'), 0.25, { dim: 0 });
    same(t, y.data, [(N - 1) / 4, skipsNaN ? 3 : NaN, NaN]);
    // The bracketing samples one of each 21 elements here, as `sample_position` in arrange.h chooses.
    const misleading = new Float64Array(N).map((_, i) => i);
    for (let k = 0; k < 780; k++)
      misleading[21 * k + Math.floor(((Math.imul(k * k + 1, 0x9e3779b9) >>> 0) * 21) / 2 ** 32)] = -k - 1;
    t.ok(isQuantile(f(misleading, 0.5), sorted(misleading), 0.5));
  });

  testBackends(`${name} agrees with the reference on random views, dims and dtypes`, (t) => {
    const rand = random(skipsNaN ? 10 : 11);
    const agrees = (a, b) => a === b || Object.is(a, b);
    for (let k = 0; k < 35; k++) {
      const { x, dims } = randomCase(rand);
      const p = pick(rand, [0.375, 1, [0.75, 0.125], [0.5], []]);
      const lanes = slowReduce(x, dims, (lane) => kept(sorted(lane)));
      const values = [p].flat().flatMap((one) => lanes.values.map((lane) => slowLinear(lane, one)));
      const shape = [...(Array.isArray(p) ? [p.length] : []), ...lanes.shape];
      const y = f(x, p, { dims });
      t.deepEqual([y.dtype, y.order], [x.dtype.includes('int') ? 'float64' : x.dtype, x.order]);
      sameArray(t, y, shape, values, `${describeView(x)} along ${dims}`, agrees);
      const out = randomView(rand, pick(rand, ['float64', 'generic']), shape, { writable: true });
      writes(t, out, values, () => t.equal(f.assign(x, p, out, { dims }), out), 'assign', agrees);
    }
  });

  testBackends(`${name} neither overflows nor makes NaN beside an infinity`, (t) => {
    const { MAX_VALUE } = Number;
    t.equal(f([Infinity, 7, 2], 0.5), 7);
    t.equal(f([1, 3, Infinity, Infinity], 0.9), Infinity);
    same(t, f([-Infinity, 1], [0, 0.3, 0.7, 1]), [-Infinity, -Infinity, -Infinity, 1]);
    same(t, f([-MAX_VALUE, MAX_VALUE], [0.25, 0.5, 0.75]), [-MAX_VALUE / 2, 0, MAX_VALUE / 2]);
    same(t, f([0, -0, 0, -0], [0, 0.2, 0.5, 1]), [-0, -0, 0, 0]);
    t.equal(f([-Infinity, Infinity], 0.5), NaN);
    same(t, f([1, 2, 3], [0.25, 0.75], { method: 'nearest' }), [1, 3], 'a tie goes to the even rank');
  });

  test(`${name} gives plain results for plain data, and keeps dimensions on request`, (t) => {
    const rows = [
      [1, 2],
      [3, 6],
    ];
    t.equal(f(Float32Array.of(0, 1), 0.1), 0.1);
    t.equal(f([1, null, 3], 0.5), skipsNaN ? 2 : NaN);
    for (let i = 0; i < 5; i++) t.equal(f([2, 2, 2, 2, 2].with(i, null), 0), skipsNaN ? 2 : NaN, `a null at ${i}`);
    t.equal(f([], 0.5), NaN);
    t.equal(
      f(
        Array.from({ length: 5001 }, (_, i) => i),
        0.5,
      ),
      2500,
    );
    t.deepEqual(f(rows, array([0, 1])), Float64Array.of(1, 6));
    t.deepEqual(f([1, 2], [0.5], { dtype: 'float32' }), Float32Array.of(1.5));
    t.equal(f([1, 2], zeros([])), 1);
    sameArray(t, f(rows, [0, 1], { dim: 1, keepdims: true }), [2, 2, 1], [1, 3, 2, 6]);
    t.equal(f([1, 2], 0.5, { keepdims: true }).dtype, 'float64');
    const x = Float64Array.of(3, 1, 2);
    same(t, f.assign(x, [1, 0.5, 0], x), [3, 2, 1], 'an output over the input');
    const reentrant = Object.defineProperty([1, 0, 3], 1, { get: () => f([9, 9, 9], 0) });
    t.equal(f(reentrant, 0), 1, 'a getter that calls it');
  });

  test(`${name} refuses bad input`, (t) => {
    for (const p of [-0.1, 1.1, NaN, [0.5, 50], [[0.5]]]) {
      for (const x of [[1], zeros([0])]) throws(t, () => f(x, p), RangeError, new RegExp(`^${name}: (the rank of )?p`));
    }
    for (const p of [undefined, null, '0.5', [null], { dim: 0 }]) throws(t, () => f([1], p), TypeError, /: p/);
    throws(t, () => f([1], 0.5, { method: 'cubic' }), TypeError, /method must be one of/);
    throws(t, () => f([1], 0.5, { interpolation: 'lower' }), TypeError, /use method/);
    for (const options of [{ axis: 0 }, { weights: 1 }, { keepdims: 1 }, { dtype: 'int8' }, 'lower'])
      throws(t, () => f([1], 0.5, options), TypeError);
    throws(t, () => f.assign([1], [0.5], [0, 0]), RangeError, /out must have shape/);
  });
}
