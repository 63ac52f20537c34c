import ln from '@numlet/math-special-ln';
import { exact, fc, property, ratio, SCALE, test, testBackends } from '@numlet/testing';
import { checkLengths, checkParts, checkViews } from '@numlet/testing/unary';

testBackends('ln agrees with the reference on random views', (t) => {
  checkViews(t, ln, Math.log, ({ re, im }) => ({ re: Math.log(re * re + im * im) / 2, im: Math.atan2(im, re) }));
});

testBackends('ln keeps special values at every length, in place and overlapping', (t) => {
  checkLengths(t, ln, Math.log);
});

test('complex zeros, infinities and NaN follow Annex G of the C standard', (t) => {
  checkParts(t, ln, 0, [
    [1, 0, 0, 0],
    [-1, 0, 0, Math.PI],
    [0, 0, -Infinity, 0],
    [-0, 0, -Infinity, Math.PI],
    [1, Infinity, Infinity, Math.PI / 2],
    [-Infinity, 1, Infinity, Math.PI],
    [Infinity, 1, Infinity, 0],
    [Infinity, Infinity, Infinity, Math.PI / 4],
    [Infinity, NaN, Infinity, NaN],
    [NaN, Infinity, Infinity, NaN],
    [NaN, 1, NaN, NaN],
    [1, NaN, NaN, NaN],
  ]);
});

test('extreme complex arguments agree with mpmath at 5000 bits', (t) => {
  checkParts(t, ln, 2, [
    [1.7e308, 1.7e308, 710.0734104835083, 0.7853981633974483],
    [5e-324, 5e-324, -744.0934983311013, 0.7853981633974483],
    [-1e-160, 1e-161, -368.40863971362074, 3.0419240010986313],
    [0.6, 0.8, 2.2204460492503132e-17, 0.9272952180016123],
    [1.0, 1e-100, 5e-201, 1e-100],
    [0.9999999999999999, 1.4901161193847656e-8, 6.162975822039155e-33, 1.4901161193847656e-8],
    [-0.28, 0.96, -2.6645352591003756e-17, 1.8545904360032246],
  ]);
});

test('the real part keeps its digits on the unit circle', (t) => {
  const claim = fc.property(fc.integer(), fc.integer({ min: 28, max: 60 }), (m, e) => {
    const [re, im] = [Math.cos(m / 2 ** e), Math.sin(m / 2 ** e)];
    const expected = Math.log1p(ratio(exact(re) ** 2n + exact(im) ** 2n - SCALE ** 2n, SCALE ** 2n)) / 2;
    return Math.abs(ln({ re, im }).re - expected) <= 2 ** -51 * Math.abs(expected);
  });
  property(t, claim, 1000);
});
