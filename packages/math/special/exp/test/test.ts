import exp from '@numlet/math-special-exp';
import { test, testBackends } from '@numlet/testing';
import { checkLengths, checkParts, checkViews } from '@numlet/testing/unary';

testBackends('exp agrees with the reference on random views', (t) => {
  checkViews(t, exp, Math.exp, ({ re, im }) => ({
    re: Math.exp(re) * Math.cos(im),
    im: im && Math.exp(re) * Math.sin(im),
  }));
});

testBackends('exp keeps special values at every length, in place and overlapping', (t) => {
  checkLengths(t, exp, Math.exp);
});

test('complex zeros, infinities and NaN follow Annex G of the C standard', (t) => {
  checkParts(t, exp, 0, [
    [0, 0, 1, 0],
    [Infinity, 0, Infinity, 0],
    [NaN, 0, NaN, 0],
    [-Infinity, 2, -0, 0],
    [Infinity, 2, -Infinity, Infinity],
    [Infinity, Infinity, Infinity, NaN],
    [Infinity, NaN, Infinity, NaN],
    [-Infinity, NaN, 0, 0],
    [1, Infinity, NaN, NaN],
    [1, NaN, NaN, NaN],
    [NaN, 1, NaN, NaN],
    [-Infinity, Infinity, 0, 0],
  ]);
});

test('extreme complex arguments agree with mpmath at 5000 bits', (t) => {
  checkParts(t, exp, 4, [
    [710.0, 0.8, 1.556439142231316e308, 1.6025697525437586e308],
    [745.0, 1.5707963267948966, 2.1695510517620446e307, Infinity],
    [1450.0, 5e-324, Infinity, 2.6350169706336343e306],
    [709.5, 3.0, -1.3414262891177418e308, 1.912156803026908e307],
    [-700.0, 1e22, 5.158728546908754e-305, -8.402424729021695e-305],
    [1e-20, 1e-20, 1.0, 1e-20],
  ]);
});
