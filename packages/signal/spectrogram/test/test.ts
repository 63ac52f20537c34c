import spectrogram from '@numlet/signal-spectrogram';
import welch from '@numlet/signal-welch';
import { same, test, testBackends, throws } from '@numlet/testing';
import { agrees, allClose, sameInJavaScript, samples } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

testBackends('it agrees with SciPy', (t) => {
  for (const { n, options, ...expected } of table.cases) {
    const { times, frequencies, power } = spectrogram(samples(n, 1), options);
    t.deepEqual(power.shape, [times.length, frequencies.length]);
    agrees(t, times, expected.times, 1e-15, 'times');
    agrees(t, frequencies, expected.frequencies, 1e-15, 'frequencies');
    agrees(t, power.data, expected.power, 1e-14, JSON.stringify(options));
  }
});

testBackends('it gives the same bits for any length of segment, dtype and back end', (t) => {
  const x = new Float32Array(samples(1500, 1));
  const options = { segment: 256, overlap: 254 };
  const { data } = spectrogram(new Float64Array(x), options).power;
  t.ok(spectrogram(x, options).power.data.every((value, i) => value === Math.fround(data[i])));
  sameInJavaScript(t, () =>
    [2, 45, 134].flatMap((segment) => [...spectrogram(new Float64Array(x), { segment }).power.data]),
  );
});

test("the mean of its rows is welch's estimate", (t) => {
  const [x, options] = [samples(900, 1), { rate: 3, window: [1, 2, 3, 2, 1], overlap: 1 }];
  const rows = Array.from(spectrogram(x, options).power);
  const means = [0, 1, 2].map((k) => rows.reduce((sum, row) => sum + row.get(k), 0) / rows.length);
  allClose(t, means, welch(x, options).power.data, 1e-15);
});

test('channels come first, float32 stays, and a NaN spoils only its rows', (t) => {
  const x = new Float32Array(samples(12, 1)).with(5, NaN);
  const options = { segment: 4, overlap: 0 };
  const alone = spectrogram(new Float64Array(x), options).power.data;
  t.deepEqual(Array.from(alone, Number.isNaN), new Array(9).fill(false).fill(true, 3, 6));
  t.deepEqual(spectrogram(x, options).power.data.slice(6), new Float32Array(alone.slice(6)));
  const { times, power } = spectrogram(
    Array.from(x, (value) => [0, value]),
    { ...options, dim: 0 },
  );
  t.deepEqual([power.shape, times.shape], [[2, 3, 3], [3]]);
  same(t, power.data, [...new Float64Array(9), ...alone]);
});

test('bad input is refused', (t) => {
  throws(t, () => spectrogram([]), RangeError, /at least 1/);
  throws(t, () => spectrogram([1, 2], { nperseg: 2 }), TypeError, /use segment/);
  throws(t, () => spectrogram([1, 2], { overlap: 2 }), RangeError, /overlap/);
  throws(t, () => spectrogram([1, 2], 100), TypeError, /options/);
});
