import zeros from '@numlet/ndarray-zeros';
import welch from '@numlet/signal-welch';
import { close, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { lanePositions, pick, randomView, valuesOf } from '@numlet/testing/ndarray';
import { matches, samples } from '../../../base/families/fft/fourier/test/samples.ts';
import table from './fixtures/table.json' with { type: 'json' };

testBackends('welch agrees with SciPy', (t) => {
  for (const row of table.cases) {
    const { frequencies, power } = welch(samples(row.n, 1), row.options);
    t.ok(matches(power, row, 1e-14 * Math.max(...row.values)), `${row.n} samples, ${JSON.stringify(row.options)}`);
    t.equal(frequencies.length, row.length);
    close(t, frequencies.get(row.length - 1), row.highest, 1e-15 * row.highest);
  }
});

test('with one flat segment, the density integrates to the variance', (t) => {
  const holds = (n, rate) => {
    const x = samples(n, n);
    const mean = x.reduce((a, b) => a + b) / n;
    const variance = x.reduce((sum, value) => sum + (value - mean) ** 2, 0) / n;
    const { power } = welch(x, { rate, window: new Array(n).fill(3) });
    return Math.abs((power.data.reduce((a, b) => a + b) * rate) / n - variance) < 1e-14;
  };
  property(t, fc.property(fc.integer({ min: 1, max: 300 }), fc.constantFrom(1, 0.01, 44_100), holds));
});

testBackends('each lane of any view gets its own estimate', (t) => {
  const rand = random(5);
  for (let round = 0; round < 15; round++) {
    const dim = round % 3;
    const shape = [2, round === 7 ? 0 : 3, 2].with(dim, 21);
    const x = randomView(rand, pick(rand, ['float64', 'float32', 'int16', 'generic']), shape);
    const { power } = welch(x, { dim, segment: 8 });
    t.deepEqual(power.shape, shape.with(dim, 5));
    const lanesOf = (y) => {
      const values = valuesOf(y);
      return lanePositions(y.shape, [dim]).lanes.map((lane) => lane.map((position) => values[position]));
    };
    same(
      t,
      lanesOf(power).flat(),
      lanesOf(x).flatMap((lane) => [...welch(lane, { segment: 8 }).power]),
    );
  }
});

test('neither an offset nor the scale of the data or the window costs digits', (t) => {
  const x = samples(1000, 1).map((value) => Math.round(value * 1024));
  const { data } = welch(x).power;
  same(t, welch(x.map((value) => value + 2 ** 52)).power.data, data);
  same(
    t,
    welch(x.map((value) => value * 2 ** 500)).power.data,
    data.map((value) => value * 2 ** 1000),
  );
  same(t, welch(x, { window: [2 ** 900, 2 ** 901] }).power.data, welch(x, { window: [1, 2] }).power.data);
  t.ok(welch(new Array(500).fill(0.1)).power.data.every((value) => value === 0));
});

test('a missing or infinite sample makes the estimate NaN', (t) => {
  for (const bad of [null, Infinity]) t.ok(welch([...samples(600, 1)].with(300, bad)).power.data.every(Number.isNaN));
});

test('welch names what is wrong', (t) => {
  const x = samples(100, 1);
  const refuses = (options, type, message) => throws(t, () => welch(x, options), type, message);
  throws(t, () => welch(null), TypeError, /^welch: x must be/);
  throws(t, () => welch([]), RangeError, /the length of x/);
  throws(t, () => welch(zeros([4], { dtype: 'complex128' })), TypeError, /x must be real/);
  refuses(8000, TypeError, /options must be an object/);
  refuses({ rate: 0 }, RangeError, /options.rate/);
  refuses({ segment: 0 }, RangeError, /options.segment/);
  refuses({ segment: null }, TypeError, /options.segment/);
  refuses({ overlap: 0.5 }, TypeError, /options.overlap, a number of samples, must be an integer/);
  for (const overlap of [-1, 100]) refuses({ overlap }, RangeError, /below the segment of 100/);
  refuses({ window: 'hanning' }, TypeError, /options.window must be one of/);
  refuses({ window: 64 }, TypeError, /options.window must be/);
  refuses({ window: [1, 1], segment: 4 }, RangeError, /that of a segment, 4/);
  for (const window of [[], samples(101, 1)]) refuses({ window }, RangeError, /the length of options.window/);
  for (const window of [
    [0, 0],
    [1, NaN],
  ])
    refuses({ window }, RangeError, /finite, and not all zero/);
  const advice = {
    fs: 'use rate',
    nperseg: 'use segment',
    noverlap: 'use overlap',
    axis: 'use dim',
    scaling: 'density',
  };
  for (const [key, text] of Object.entries(advice)) refuses({ [key]: 1 }, TypeError, new RegExp(text));
});
