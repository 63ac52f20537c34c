import array from '@numlet/ndarray-array';
import resample from '@numlet/signal-resample';
import { same, test, testBackends, throws } from '@numlet/testing';
import { agrees, allClose, sameInJavaScript, samples } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

testBackends('it agrees with SciPy', (t) => {
  for (const { n, up, down, outside, ...expected } of table.cases)
    agrees(t, resample(samples(n, 1), up, down, { outside }), expected, 1e-13, `${n} by ${up} / ${down}`);
});

testBackends('it gives the same bits for any layout, dtype and back end', (t) => {
  const x = new Float32Array(samples(35_000, 1));
  const expected = resample(new Float64Array(x), 2, 3);
  same(t, resample(x, 2, 3), new Float32Array(expected));
  const columns = resample(
    array(
      Float64Array.from({ length: 70_000 }, (_, i) => x[i >> 1]),
      { shape: [35_000, 2] },
    ),
    2,
    3,
    { dim: 0 },
  );
  t.deepEqual(columns.shape, [expected.length, 2]);
  same(
    t,
    columns.data.filter((_, i) => i % 2),
    expected,
  );
  sameInJavaScript(t, () => [
    ...resample(x.subarray(0, 999), 5, 1),
    ...resample(samples(9000, 1), 160, 147),
    ...resample(x, 1, 250),
  ]);
});

test('a tone in the passband is kept, and one above it is stopped', (t) => {
  const tone = (frequency, length) => Float64Array.from({ length }, (_, i) => Math.cos(2 * Math.PI * frequency * i));
  allClose(t, resample(tone(0.1, 800), 1, 4).subarray(10, 190), tone(0.4, 200).subarray(10, 190), 0.003);
  allClose(t, resample(tone(0.2, 800), 1, 4).subarray(10, 190), new Float64Array(180), 0.003);
  same(t, resample([], 3, 2), []);
});

test('bad input is refused', (t) => {
  throws(t, () => resample([1], 1.5, 1), TypeError, /up must be an integer/);
  throws(t, () => resample([1], 100), TypeError, /down must be an integer/);
  throws(t, () => resample([1], 1, 0), RangeError, /down/);
  throws(t, () => resample([1], 2 ** 30 + 1, 2 ** 30), RangeError, /lowest terms/);
  throws(t, () => resample([1], 1, 2, { padtype: 'edge' }), TypeError, /use outside/);
});
