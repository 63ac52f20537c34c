import { close, exactSum, fc, property, random, same, test, throws } from '@numlet/testing';
import { agrees, exactWindows } from '@numlet/testing/windows';
import * as all from './all.ts';
import states from './fixtures/version-1.json' with { type: 'json' };

const factories = { ...all };
const MAX = Number.MAX_VALUE;
const last = (acc, x, y = x) => x.map((value, i) => acc(value, y[i])).at(-1);
const repeat = (value, length) => new Array(length).fill(value);

test('the inputs on which other libraries go wrong', (t) => {
  for (const factory of [all.incrmpcorrdist, all.incrnanmpcorrdist]) {
    t.equal(last(factory(3), [3, 1, 4e12, 2e7, 1, 2, 3], [1, 5, 2, -3e12, 1, 3, 2]), 0.5);
  }
  t.equal(last(all.incrmpcorr(3), [1, 2, 4, 8, 3], [1, 5, 0.2, 0.2, 0.2]), NaN);
  t.equal(last(all.incrmvariance(2), [900, 2e17, 3e17, 41, 45]), 8);
  t.equal(last(all.incrmsum(2), [3.07, 0.777777, 0, 0, 0]), 0);
  t.equal(last(all.incrmmean(2), [1, Infinity, 1, 2, 4]), 3);
  for (const acc of [all.incrsum(), all.incrnansum(), all.incrmsum(2), all.incrnanmsum(3)]) {
    t.equal(last(acc, [Infinity, 1]), Infinity);
  }
  for (const acc of [all.incrmean(), all.incrnanmean(), all.incrmmean(2), all.incrnanmmean(3)]) {
    t.equal(last(acc, [1.6e308, 1.6e308]), 1.6e308);
  }
});

test('incrnanmpcorrdist skips a pair with a NaN, and takes NaN means as unknown', (t) => {
  for (const acc of [all.incrnanmpcorrdist(3), all.incrnanmpcorrdist(3, NaN, NaN), all.incrnanmpcorrdist(3, 1, NaN)]) {
    same(t, [acc(1, NaN), acc(2, 1), acc(NaN, 3), acc(5, 2)], [null, 1, 1, 0]);
  }
});

test('sums and means of huge values overflow only if the result does', (t) => {
  for (let n = 1; n < 40; n++) {
    t.equal(last(all.incrmean(), repeat(-MAX, n)), -MAX);
    close(t, last(all.incrmmean(n), repeat(MAX, 50)), MAX, n * 2 ** -53 * MAX);
  }
  t.equal(last(all.incrmae(), [MAX, MAX], [0, 0]), MAX);
  for (const acc of [all.incrsum(), all.incrmsum(3)])
    same(
      t,
      [MAX, MAX, -MAX].map((x) => acc(x)),
      [MAX, Infinity, MAX],
    );
  t.equal(last(all.incrmsum(4), [0, 0, MAX, MAX, -MAX, -MAX]), 0);
  t.equal(last(all.incrmsum(2), [MAX, MAX, 5e-324, 5e-324]), 1e-323);
  const of = (x) => {
    const acc = all.incrmean();
    last(acc, x);
    return acc;
  };
  t.equal(of([MAX]).merge(of([MAX]))(), MAX);
  t.equal(of([9e289]).merge(of([9e289]))(), 9e289);
  same(
    t,
    [of([2 ** 950]).merge(of([2 ** 1000]))(), of([2 ** 1000]).merge(of([2 ** 950]))()],
    repeat(2 ** 999 + 2 ** 949, 2),
  );
});

test('equal values have exactly their value as mean, and 0 as variance', (t) => {
  const claim = (x, n) =>
    Object.is(last(all.incrmean(), repeat(x, n)), x) &&
    Object.is(last(all.incrmmean(1), [1e300, x]), x) &&
    Object.is(last(all.incrvariance(), repeat(x, n)), 0) &&
    Object.is(last(all.incrmvariance(n), [1e15, NaN, ...repeat(x, n)]), 0);
  property(t, fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), fc.integer({ min: 1, max: 50 }), claim));
});

test('-0 follows IEEE 754', (t) => {
  for (const acc of [all.incrsum(), all.incrmean(), all.incrmsum(2), all.incrmax(), all.incrmmax(2)]) {
    same(t, [acc(-0), acc(-0), acc(-0), acc(0), acc(-0)], [-0, -0, -0, 0, 0]);
  }
  for (const acc of [all.incrmin(), all.incrmmin(2)]) same(t, [acc(0), acc(-0), acc(0)], [0, -0, -0]);
});

test('for any doubles a variance is never negative, and a correlation stays in [-1, 1]', (t) => {
  const claim = (pairs) => {
    const [variances, correlations] = [
      [all.incrvariance(), all.incrmvariance(3)],
      [all.incrpcorr(), all.incrmpcorr(3)],
    ];
    return pairs.every(
      ([x, y]) => variances.every((acc) => !(acc(x) < 0)) && correlations.every((acc) => !(Math.abs(acc(x, y)) > 1)),
    );
  };
  property(t, fc.property(fc.array(fc.tuple(fc.double(), fc.double())), claim), 300);
});

test('long streams do not drift', (t) => {
  const next = random(7);
  const x = Array.from({ length: 3e4 }, (_, i) => (i === 0 ? 1e9 + 1 : 1e9 + Math.floor(8 * next()) * 2 ** -23));
  t.equal(last(all.incrsum(), x), exactSum(x));
  const expected = exactWindows('variance', x, x, { window: Infinity })(x.length - 1);
  t.ok(agrees(last(all.incrvariance(), x), { ...expected, bound: 1e-14 * expected.value }));
});

// The data from which the stored states were made.
const FINITE = [
  [1e9 + 0.1, 1e9 + 0.7, 1e9 - 2, 1e9 + 1, 1e9],
  [3, -1, 0.5, 1e-8, 7],
];
const ODD = [
  [-0, Infinity, NaN],
  [1, 2, -Infinity],
];

test('the stored states of version 1 open, and go on as the stream would have', (t) => {
  t.deepEqual([...new Set(states.map((state) => state.kind))].sort(), Object.keys(all).sort());
  for (const [i, state] of states.entries()) {
    const [resumed, fresh] = [factories[state.kind].fromJSON(state), factories[state.kind](...state.args)];
    t.deepEqual(resumed.toJSON(), state);
    last(fresh, ...(i % 2 ? ODD : FINITE));
    const onward = (acc) => [acc(), acc(1e9, 2), acc(1e9 + 3, 1), acc(1e9 - 1, 5)];
    same(t, onward(resumed), onward(fresh), state.kind);
  }
});

test('the checksum is as documented, and a state that passes it must still have the right shape', (t) => {
  const signed = (state) => {
    const text = `${[state.kind, ...state.args, state.count, ...state.values].join(',')},`;
    const step = (hash, letter) => BigInt.asUintN(32, (hash ^ BigInt(letter.charCodeAt(0))) * 16777619n);
    return { ...state, checksum: Number([...text].reduce(step, 2166136261n)) };
  };
  for (const state of states) {
    const open = (change) => factories[state.kind].fromJSON(signed({ ...state, ...change }));
    t.deepEqual(signed(state), state);
    throws(t, () => open({ values: state.values.slice(1) }), TypeError, /damaged/);
    throws(t, () => open({ args: [3, 1, 2, 3] }), TypeError, /damaged/);
    throws(t, () => open({ count: -1 }), TypeError, /damaged/);
  }
});
