import { fc, property, SPECIALS, same, test, throws } from '@numlet/testing';
import { agrees, exactWindows, hardStreams, isPaired } from '@numlet/testing/windows';

const viaJSON = (acc) => JSON.parse(JSON.stringify(acc));
const anyNumber = fc.oneof(fc.constantFrom(...SPECIALS), fc.double(), fc.double({ min: -9, max: 9, noNaN: true }));
const plainNumber = fc.integer({ min: -999, max: 999 }).map((n) => 1e6 + n / 7);
const pairsOf = (number) => fc.array(fc.tuple(number, number), { maxLength: 24, size: 'max' });

/** The tests of one accumulator. */
export function testAccumulator(name, factory, { statistic, moving = false, skipsNaN = false }) {
  const paired = isPaired(statistic);
  const arity = /variance|stdev|pcorr/.test(statistic) ? (paired ? 2 : 1) : 0;
  const meanLists = arity > 0 ? [[], [1e9, 0.25].slice(0, arity)] : [[]];
  const make = (W, means = []) => (moving ? factory(W, ...means) : factory(...means));
  const feed = (acc, pairs) => pairs.map(([x, y]) => (paired ? acc(x, y) : acc(x)));
  const isSkipped = ([x, y]) => skipsNaN && (Number.isNaN(x) || (paired && Number.isNaN(y)));

  function oracle(pairs, W, means) {
    const [x, y] = [0, paired ? 1 : 0].map((side) => pairs.map((pair) => pair[side]));
    const at = exactWindows(statistic, x, y, { window: moving ? W : Infinity, means });
    return (i) => {
      const expected = at(i);
      const lone = arity > 0 && means.length === 0 && expected.count === 1 && Number.isFinite(x[i] + y[i]);
      return lone ? { ...expected, value: statistic === 'pcorrdist' ? 1 : 0, bound: 0 } : expected;
    };
  }

  /** The first result that is out of bounds, if any. */
  function firstFault(pairs, W, means, every = 1) {
    const results = feed(make(W, means), pairs).filter((_, i) => !isSkipped(pairs[i]));
    const expected = oracle(
      pairs.filter((pair) => !isSkipped(pair)),
      W,
      means,
    );
    for (let i = 0; i < results.length; i += every) {
      if (!agrees(results[i], expected(i))) return { i, actual: results[i], ...expected(i) };
    }
  }

  test(`${name} is within its bound of exact arithmetic on hard streams`, (t) => {
    for (const W of moving ? [1, 2, 3, 17, 1000] : [300]) {
      const length = 3 * W + 40;
      const [xs, ys] = [hardStreams(length, W), hardStreams(length, W + 1)];
      for (const [kind, x] of Object.entries(xs)) {
        const pairs = x.map((value, i) => [value, ys[kind][i]]);
        for (const means of W < 1000 ? meanLists : [[]]) {
          t.equal(firstFault(pairs, W, means, W > 17 ? 9 : 1), undefined, `${kind}, W = ${W}, means [${means}]`);
        }
      }
    }
  });

  test(`${name} is right wherever NaN and infinities fall`, (t) => {
    const number = fc.oneof({ arbitrary: plainNumber, weight: 5 }, fc.constantFrom(NaN, Infinity, -Infinity, 0));
    const claim = (pairs, W, means) => firstFault(pairs, W, means) === undefined;
    property(t, fc.property(pairsOf(number), fc.integer({ min: 1, max: 6 }), fc.constantFrom(...meanLists), claim), 40);
  });

  test(`${name} reads null before any data, and then its last result`, (t) => {
    const acc = make(3);
    t.equal(acc(), null);
    t.equal(acc(NaN, 1), skipsNaN ? null : NaN);
    acc(2, 1);
    const last = acc(5, 3);
    same(t, [acc(), acc(), acc(NaN, 1)], [last, last, skipsNaN ? last : NaN]);
  });

  test(`${name} resumes bit for bit from a checkpoint`, (t) => {
    const means = fc.oneof(fc.constant([]), fc.array(anyNumber, { minLength: arity, maxLength: arity }));
    const pairs = fc.oneof(pairsOf(anyNumber), pairsOf(plainNumber));
    const claim = (before, after, W, known) => {
      const acc = make(W, known);
      feed(acc, before);
      const copy = factory.fromJSON(viaJSON(acc));
      const [expected, actual] = [acc, copy].map((each) => [each(), ...feed(each, after), JSON.stringify(each)]);
      return expected.every((value, i) => Object.is(value, actual[i]));
    };
    property(t, fc.property(pairs, pairs, fc.integer({ min: 1, max: 7 }), means, claim), 40);
  });

  test(`${name} refuses bad arguments, and a foreign or damaged state`, (t) => {
    for (const W of moving ? [0, -1, 1.5, NaN, Infinity, '3', undefined] : []) {
      throws(t, () => factory(W), TypeError, new RegExp(`^${name}: window must be a positive integer`));
    }
    if (moving) throws(t, () => factory(2 ** 50), RangeError, /window must be small enough to allocate/);
    for (const means of [[], [['1'], [undefined]], [[1], [null, 1], [1, '2']]][arity]) {
      throws(t, () => make(3, means), TypeError, /mean[xy]? must be a number/);
    }
    const acc = make(3);
    acc(1, 2);
    const state = acc.toJSON();
    const refuses = (change, type, message) =>
      throws(t, () => factory.fromJSON({ ...state, ...change }), type, message);
    throws(t, () => factory.fromJSON(JSON.stringify(state)), TypeError, /state must be an object/);
    refuses({ kind: 'other' }, TypeError, `${name}: state.kind must be '${name}', but is 'other'`);
    refuses({ version: 2 }, RangeError, `${name}: state.version must be 1, but is 2`);
    const values = [[], null, state.values.with(0, 7), state.values.with(0, null), state.values.map(String)];
    const changes = [{ count: 2 }, { count: '1' }, { args: [4] }, { args: 3 }, { checksum: undefined }];
    for (const change of [...changes, ...values.map((list) => ({ values: list }))]) {
      refuses(change, TypeError, `${name}: state is damaged`);
    }
  });

  if (moving) return;

  test(`${name} merges parts into the result of a single pass`, (t) => {
    const [xs, ys] = [hardStreams(90, 5), hardStreams(90, 6)];
    for (const [kind, x] of Object.entries(xs)) {
      for (const means of meanLists) {
        const pairs = x.map((value, i) => [value, ys[kind][i]]);
        const acc = make(0, means);
        const cuts = [0, 0, 1, 30, 30, 31, 80];
        for (let i = 1; i < cuts.length; i++) {
          const part = make(0, means);
          feed(part, pairs.slice(cuts[i - 1], cuts[i]));
          t.equal(acc.merge(i % 2 ? part : viaJSON(part)), acc);
        }
        const kept = (end) => pairs.slice(0, end).filter((pair) => !isSkipped(pair));
        const right = (all) => agrees(acc(), oracle(all, 0, means)(all.length - 1));
        t.ok(right(kept(80)), `${kind}, means [${means}]`);
        feed(acc, pairs.slice(80));
        t.ok(right(kept(90)), 'and goes on');
        acc.merge(acc);
        t.ok(right([...kept(90), ...kept(90)]), 'and takes in itself');
      }
    }
  });

  test(`${name} is left as it was by a merge that it refuses`, (t) => {
    const acc = make();
    acc(1, 2);
    const state = acc.toJSON();
    throws(t, () => acc.merge(null), TypeError, /state must be an object/);
    throws(t, () => acc.merge({ ...state, kind: 'other' }), TypeError, /state.kind must be/);
    if (arity > 0) throws(t, () => acc.merge(make(0, meanLists[1])), RangeError, /known means to merge must be \[\]/);
    t.deepEqual(acc.toJSON(), state);
    t.equal(make().merge(make())(), null);
  });
}
