import butter from '@numlet/signal-butter';
import filter from '@numlet/signal-filter';
import { close, fc, property, test, throws } from '@numlet/testing';
import { agrees, samples } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

/** The logarithm of the gain at a frequency, in a form that does not cancel near 0 or half the rate. */
function logGain(sections, frequency) {
  const [sine, cosine] = [Math.sin(Math.PI * frequency), Math.cos(Math.PI * frequency)];
  const size = (c0, c1, c2) =>
    Math.hypot((c0 + c1 + c2) * cosine ** 2 - (c0 - c1 + c2) * sine ** 2, 2 * (c0 - c2) * sine * cosine);
  return sections.reduce((sum, [b0, b1, b2, a0, a1, a2]) => sum + Math.log(size(b0, b1, b2) / size(a0, a1, a2)), 0);
}

test('its filters do what those of SciPy do', (t) => {
  for (const { order, cutoff, type, ...expected } of table.cases) {
    const sections = butter(order, cutoff, { type, rate: 100 });
    t.equal(sections.length, cutoff.length ? order : Math.ceil(order / 2));
    agrees(t, filter(sections, samples(300, 1)), expected, 1e-12, `${type} of order ${order}`);
  }
});

test('high orders and wide bands agree with mpmath', (t) => {
  for (const { order, cutoff, type, ...expected } of table.exact)
    agrees(t, filter(butter(order, cutoff, { type }), samples(400, 1)), expected, 1e-12, `${type} of order ${order}`);
});

test('every section is stable, and the power is halved at each cutoff', (t) => {
  const types = fc.constantFrom('lowpass', 'highpass', 'bandpass', 'bandstop');
  const part = fc.double({ min: 0, max: 1, noNaN: true });
  const claim = fc.property(fc.integer({ min: 1, max: 120 }), types, part, part, (order, type, a, b) => {
    const low = 0.4 * 1e-3 ** a;
    const edges = type.startsWith('band') ? [low, low + (0.499 - low) * 1e-4 ** b] : [low];
    const sections = butter(order, edges, { type });
    const isStable = sections.every(([, , , a0, a1, a2]) => a0 === 1 && a2 < 1 && Math.abs(a1) < 1 + a2);
    return isStable && edges.every((edge) => Math.abs(logGain(sections, edge) + Math.LN2 / 2) < 1e-6);
  });
  property(t, claim, 300);
});

test('a gain that no one number could hold is shared among the sections', (t) => {
  close(t, logGain(butter(300, 1e-3), 0), 0, 1e-13);
  t.deepEqual(butter(3, [1e-12, 2e-12], { rate: 8e-12 }), butter(3, [0.125, 0.25]));
});

test('bad input is refused, with its cause', (t) => {
  throws(t, () => butter(4, 0.5), RangeError, /below half the rate, 0.5, but is 0.5; give rate/);
  throws(t, () => butter(4, [10, 60], { rate: 100 }), RangeError, /below half the rate, 50, but is 60$/);
  throws(t, () => butter(4, [12, 9], { rate: 100 }), RangeError, /low below high/);
  for (const cutoff of [0, NaN, [-1, 0.1]]) throws(t, () => butter(4, cutoff), RangeError, /above 0/);
  for (const cutoff of [1e-9, [0.1, 0.1 + 1e-15]]) throws(t, () => butter(4, cutoff), RangeError, /resample first/);
  throws(t, () => butter(4, [0.1, 0.2, 0.3]), RangeError, /1 or 2/);
  throws(t, () => butter(4, '0.1'), TypeError, /cutoff/);
  throws(t, () => butter(4, 0.1, { type: 'bandstop' }), TypeError, /takes \[low, high\]/);
  throws(t, () => butter(4, [0.1, 0.2], { type: 'lowpass' }), TypeError, /one cutoff/);
  throws(t, () => butter(4, 10, { fs: 100 }), TypeError, /use rate/);
  throws(t, () => butter(4, 0.1, 'highpass'), TypeError, /options/);
  throws(t, () => butter(0, 0.1), RangeError, /order/);
});
