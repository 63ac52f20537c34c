import Complex128Array from '@numlet/array-complex128';
import fft from '@numlet/fft-fft';
import ifft from '@numlet/fft-ifft';
import { fc, property, test } from '@numlet/testing';
import { floatsOf, noise, testTransform } from '../../../base/families/fft/fourier/test/suite.ts';

testTransform('ifft', ifft);

test('ifft undoes fft at every element, at any length and scale', (t) => {
  const undoes = (n, scale) => {
    const x = noise(2 * n, n).map((value) => value * scale);
    const y = floatsOf(ifft(fft(new Complex128Array(x.buffer)), { n }));
    return x.every((value, i) => Math.abs(y[i] - value) < 4e-15 * scale);
  };
  property(t, fc.property(fc.integer({ min: 1, max: 5000 }), fc.constantFrom(1, 1e-290, 1e290), undoes), 40);
  for (const n of [2 ** 17, 3 ** 10, 65_537]) t.ok(undoes(n, 1), `length ${n}`);
});
