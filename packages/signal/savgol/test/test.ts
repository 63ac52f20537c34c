import savgol from '@numlet/signal-savgol';
import { test, testBackends, throws } from '@numlet/testing';
import { agrees, allClose, samples, treatsLanesAlike } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

testBackends('it agrees with SciPy, and with mpmath for long windows and high degrees', (t) => {
  for (const { window, degree, derivative, ...expected } of table.cases) {
    const found = savgol(samples(expected.length, 1), window, degree, { derivative, rate: 2 });
    agrees(t, found, expected, 1e-13, `derivative ${derivative} of degree ${degree} in ${window}`);
  }
});

test('it gives back a polynomial of its degree', (t) => {
  const x = Float64Array.from({ length: 6001 }, (_, i) => Math.cos(30 * Math.acos(i / 3000 - 1)));
  allClose(t, savgol(x, 5001, 30), x, 1e-13);
});

test('each lane is smoothed on its own, and a NaN spoils only its windows', (t) => {
  treatsLanesAlike(t, (x, options) => savgol(x, 5, 2, options), 12);
  const x = new Array(11).fill(0);
  allClose(t, savgol(x.with(5, NaN), 3, 1), x.fill(NaN, 4, 7), 0);
});

test('bad input is refused', (t) => {
  const x = [1, 2, 3, 4, 5];
  throws(t, () => savgol(x, 4, 2), RangeError, /odd/);
  throws(t, () => savgol(x, 7, 2), RangeError, /at most the length/);
  throws(t, () => savgol(x, 3, 3), RangeError, /degree, for a window of 3, must be from 0 to 2/);
  throws(t, () => savgol(new Float64Array(10_001), 10_001, 5000), RangeError, /degree/);
  throws(t, () => savgol(x, 3, 1, { derivative: 2 }), RangeError, /derivative/);
  throws(t, () => savgol(x, 3, 1, { delta: 2 }), TypeError, /use rate/);
  throws(t, () => savgol(x, 3, 1, 1), TypeError, /options/);
});
