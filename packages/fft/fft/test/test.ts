import fft from '@numlet/fft-fft';
import { testBackends } from '@numlet/testing';
import { expectedOf } from '../../../base/families/fft/fourier/test/oracle.ts';
import { floatsOf, noise, testTransform } from '../../../base/families/fft/fourier/test/suite.ts';

testTransform('fft', fft);

testBackends('fft: the spectrum of real data is exactly conjugate-symmetric', (t) => {
  for (const n of [1, 2, 9, 30, 67, 134]) {
    const x = [...noise(n, n)];
    const y = floatsOf(fft(x));
    const expected = expectedOf(
      'fft',
      x.flatMap((re) => [re, 0]),
      n,
      [...x.keys()],
    ).flat();
    t.ok(expected.every((part, i) => Math.abs(y[i] - part) < 1e-14));
    t.ok(x.every((_, k) => y[2 * k] === y[2 * ((n - k) % n)] && y[2 * k + 1] === -y[2 * ((n - k) % n) + 1]));
  }
});
