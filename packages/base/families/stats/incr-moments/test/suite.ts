import { close, same, test, throws } from '@numlet/testing';
import { testCheckpoints, viaJSON } from './checkpoints.ts';
import stored from './fixtures/version-1.json' with { type: 'json' };
import * as oracles from './oracles.ts';

const u = 2 ** -53;
const feed = (acc, stream) => stream.map((x) => acc(x));

/** After 2, -5, 3, 5, 9 and 1, with alpha = 0.3. */
const STDLIB = { increwmean: 3.2096899999999993, increwvariance: 14.082020103899996, increwstdev: 3.7526017779535303 };

export function testWeighted(kind, factory) {
  const isMean = kind === 'increwmean';
  const last = (alpha, stream) => feed(factory(alpha), stream).at(-1);
  testCheckpoints(kind, factory, { make: () => factory(0.25), stored, forgeries: () => [{ args: [2] }] });

  test(`${kind} is within its bound of exact arithmetic on hard streams`, (t) => {
    for (const [top, bottom] of [
      [1, 1024],
      [1, 8],
      [1, 2],
      [15, 16],
    ]) {
      const alpha = top / bottom;
      for (const [name, stream] of oracles.hardLanes(60)) {
        const results = feed(factory(alpha), stream);
        const fault = oracles.weightedMoments(stream, top, bottom).findIndex(({ mean, size, variance }, i) => {
          const expected = isMean ? mean : kind === 'increwstdev' ? Math.sqrt(variance) : variance;
          const bound = isMean ? (4 + 2 * i * alpha) * u * size : 8 * (i + 1) * u * expected;
          return !(Math.abs(results[i] - expected) <= bound);
        });
        t.equal(fault, -1, `${name}, alpha = ${alpha}`);
      }
    }
  });

  test(`${kind} follows the scale of its data`, (t) => {
    const stream = [1, -1.75, 1.5, 1.5, 0, -1.25];
    for (const alpha of [0.25, 0.75]) {
      for (const scale of [2 ** -1000, 2 ** -480, 2 ** 480, 2 ** 1023]) {
        const expected = last(alpha, stream) * scale * (kind === 'increwvariance' ? scale : 1);
        const scaled = stream.map((x) => x * scale);
        close(t, last(alpha, scaled), expected, 1e-14 * Math.abs(expected), `${scale}`);
      }
    }
  });

  test(`${kind} forgets a spike, however large`, (t) => {
    const tail = Array.from({ length: 800 }, (_, i) => i % 3);
    close(t, last(0.9, [1e300, ...tail]), last(0.9, tail), 1e-15);
  });

  test(`${kind} has the corners of its definition`, (t) => {
    const acc = factory(0.3);
    t.equal(acc(), null);
    feed(acc, [2, -5, 3, 5, 9, 1]);
    close(t, acc(), STDLIB[kind], 1e-14);
    same(t, feed(factory(0), [2, 5, 7]), isMean ? [2, 2, 2] : [0, 0, 0]);
    same(t, feed(factory(1), [2, 1e17, 1]), isMean ? [2, 1e17, 1] : [0, 0, 0]);
    t.equal(last(0.3, new Array(50).fill(0.1)), isMean ? 0.1 : 0);
    for (const odd of [NaN, null, undefined]) same(t, [last(0.5, [odd]), last(0.5, [1, odd, 2, 3])], [NaN, NaN]);
    t.equal(last(0.5, [1, Infinity, 2]), isMean ? Infinity : NaN);
    t.equal(last(0.5, [Infinity, -Infinity]), NaN);
  });

  test(`${kind} refuses a bad alpha`, (t) => {
    for (const alpha of [undefined, null, '0.5', NaN, -1, { alpha: 0.5 }])
      throws(t, () => factory(alpha), TypeError, new RegExp(`^${kind}: alpha must be a number from 0 to 1`));
    throws(t, () => factory(20), RangeError, `${kind}: alpha must be from 0 to 1, but is 20`);
  });
}

export function testShapeAccumulator(statistic, factory) {
  const kind = `incr${statistic}`;
  const fewest = statistic === 'skewness' ? 3 : 4;
  const isRight = (t, acc, stream, label) => {
    const expected = oracles.SHAPES[statistic](stream);
    close(t, acc(), expected, 1e-12 * (1 + Math.abs(expected)), label);
  };
  const forgeries = ({ values }) => [-1, 0.5, 11, '-Infinity'].map((level) => ({ values: values.with(8, level) }));
  testCheckpoints(kind, factory, { make: factory, stored, forgeries });

  test(`${kind} is within its bound of exact arithmetic, in one pass and merged`, (t) => {
    const lanes = [...oracles.hardLanes(14), ...oracles.hardLanes(3000), ...oracles.EXTREME_LANES.entries()];
    for (const [name, stream] of lanes) {
      const single = factory();
      feed(single, stream);
      isRight(t, single, stream, `${name}`);
      const cuts = [0, 0, 1, 3, 3, stream.length - 2, stream.length];
      const parts = cuts.slice(1).map((end, i) => {
        const part = factory();
        feed(part, stream.slice(cuts[i], end));
        return i % 2 ? part : viaJSON(part);
      });
      for (const order of [parts, parts.toReversed()]) {
        const acc = order.reduce((all, part) => all.merge(part), factory());
        isRight(t, acc, stream, `${name}, merged`);
        acc.merge(acc)(stream[0]);
        isRight(t, acc, [...stream, ...stream, stream[0]], 'and takes in itself, and goes on');
      }
    }
  });

  test(`${kind} is null until it has enough values, and NaN where it has no meaning`, (t) => {
    t.equal(factory()(), null);
    t.deepEqual(
      feed(factory(), [2, -5, 3, 5]).map((result) => result === null),
      [true, true, fewest > 3, false],
    );
    t.equal(feed(factory(), new Array(9).fill(0.1)).at(-1), NaN);
    for (const odd of [NaN, null, Infinity]) {
      same(t, feed(factory(), [1, odd, 2, 3, 5]), [null, NaN, NaN, NaN, NaN]);
      const [spoilt, sound] = [factory(), factory()];
      t.equal(spoilt(odd), NaN);
      sound(1);
      t.equal(sound.merge(spoilt)(), NaN);
    }
  });
}
