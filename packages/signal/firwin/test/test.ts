import firwin from '@numlet/signal-firwin';
import { same, test, throws } from '@numlet/testing';
import { agrees } from '../../../base/families/signal/sampled/test/suite.ts';
import table from './fixtures/table.json' with { type: 'json' };

test('it agrees with SciPy, and its taps are symmetric', (t) => {
  for (const { taps, cutoff, options, ...expected } of table.cases) {
    const found = firwin(taps, cutoff, options);
    agrees(t, found, expected, 1e-14, JSON.stringify(options));
    same(t, found.toReversed(), found);
  }
  same(t, firwin(3, 0.1, { window: [1, 1, 1] }), firwin(3, 0.1, { window: 'kaiser', beta: 0 }));
});

test('bad input is refused', (t) => {
  throws(t, () => firwin(10, 0.1, { type: 'highpass' }), RangeError, /odd/);
  throws(t, () => firwin(11, 50), RangeError, /give rate/);
  throws(t, () => firwin(2, 0.1, { window: 'hann' }), RangeError, /nothing pass/);
  throws(t, () => firwin(3, 0.1, { window: [1, 1] }), RangeError, /length of window/);
  throws(t, () => firwin(3, 0.1, { window: 'kaiser' }), TypeError, /beta/);
  throws(t, () => firwin(3, 0.1, { window: 'kaiser', beta: Infinity }), RangeError, /beta/);
  throws(t, () => firwin(3, 0.1, { beta: 5 }), TypeError, /needs window/);
  throws(t, () => firwin(3, 0.1, { pass_zero: false }), TypeError, /use type/);
});
