import taper from '@numlet/signal-window';
import { fc, property, test, throws } from '@numlet/testing';
import { matches } from '../../../base/families/fft/fourier/test/samples.ts';
import table from './fixtures/table.json' with { type: 'json' };

test('window agrees with SciPy', (t) => {
  for (const row of table.cases) {
    t.ok(
      matches(taper(row.name, row.n, { symmetric: row.symmetric }), row, 1e-15),
      `${row.name} ${row.n} ${row.symmetric}`,
    );
  }
});

test('a window is exactly symmetric, peaks at 1, and is never negative', (t) => {
  const names = fc.constantFrom('hann', 'hamming', 'blackman');
  const holds = (name, n) => {
    const { data } = taper(name, n + 1, { symmetric: true });
    const isSymmetric = data.every((weight, k) => weight >= 0 && weight === data[n - k]);
    return (
      isSymmetric && (n % 2 === 1 || data[n / 2] === 1) && taper(name, n).data.every((weight, k) => weight === data[k])
    );
  };
  property(t, fc.property(names, fc.integer({ min: 2, max: 300 }), holds));
  t.deepEqual(taper('hann', 0).shape, [0]);
});

test('window names what is wrong', (t) => {
  throws(t, () => taper('hanning', 4), TypeError, /^window: name must be one of 'hann', 'hamming', 'blackman'/);
  throws(t, () => taper('hann'), TypeError, /n must be an integer/);
  for (const n of [-1, 2 ** 40]) throws(t, () => taper('hann', n), RangeError, /n must be from 0/);
  throws(t, () => taper('hann', 4, false), TypeError, /options must be an object/);
  throws(t, () => taper('hann', 4, { symmetric: 1 }), TypeError, /options.symmetric/);
  for (const key of ['sym', 'fftbins', 'periodic'])
    throws(t, () => taper('hann', 4, { [key]: true }), TypeError, /use symmetric/);
});
