import butter from '@numlet/signal-butter';
import filtfilt from '@numlet/signal-filtfilt';
import { close, test, testBackends, throws } from '@numlet/testing';
import { agrees, allClose, samples, treatsLanesAlike } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

testBackends('it agrees with SciPy, at the edges too', (t) => {
  for (const { coefficients, options, ...expected } of table.cases) {
    const x = samples(expected.length, 1).map((value) => value + 3);
    agrees(t, filtfilt(coefficients, x, options), { ...expected, scale: 3 }, 1e-13, JSON.stringify(options));
  }
});

const sine = Float64Array.from({ length: 400_000 }, (_, i) => Math.sin((2 * Math.PI * 11 * i) / 8000));

testBackends('a band-pass of order 6 from 9 to 12 Hz at 8 kHz is stable, and right', (t) => {
  close(t, filtfilt(butter(6, [9, 12], { type: 'bandpass', rate: 8000 }), sine)[200_200], 0.98767454476, 2e-11);
});

test('taps give a straight line back, over several blocks', (t) => {
  const line = Float64Array.from({ length: 70_000 }, (_, i) => i);
  allClose(t, filtfilt([0.5, 0.25, 0.25], line), line, 0);
});

testBackends('each channel is filtered on its own', (t) => {
  for (const coefficients of [butter(3, 0.2), [0.5, 0.25, 0.25]])
    treatsLanesAlike(t, (x, options) => filtfilt(coefficients, x, options), 30, 1e-5);
});

test('bad input is refused', (t) => {
  throws(t, () => filtfilt(butter(3, 0.1), samples(12, 1)), RangeError, /too short.*pad of 12, but has 12/);
  throws(t, () => filtfilt([1], [1, 2], { pad: -1 }), RangeError, /pad/);
  throws(t, () => filtfilt([1], [1, 2], { padlen: 1 }), TypeError, /use pad/);
  throws(t, () => filtfilt(samples(50, 1), butter(4, 0.1)), TypeError, /coefficients come first/);
});
