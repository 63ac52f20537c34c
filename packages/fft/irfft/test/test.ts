import irfft from '@numlet/fft-irfft';
import rfft from '@numlet/fft-rfft';
import { fc, property, test } from '@numlet/testing';
import { floatsOf, noise, testTransform } from '../../../base/families/fft/fourier/test/suite.ts';

testTransform('irfft', irfft);

test('irfft undoes rfft at every element, at any length and scale', (t) => {
  const undoes = (n, scale) => {
    const x = noise(n, n).map((value) => value * scale);
    const y = floatsOf(irfft(rfft(x), { n }));
    return x.every((value, i) => Math.abs(y[i] - value) < 4e-15 * scale);
  };
  property(t, fc.property(fc.integer({ min: 1, max: 5000 }), fc.constantFrom(1, 1e-290, 1e290), undoes), 40);
  for (const n of [2 ** 17, 3 ** 10, 65_537]) t.ok(undoes(n, 1), `length ${n}`);
});
