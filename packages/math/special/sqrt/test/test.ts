import sqrt from '@numlet/math-special-sqrt';
import { exact, fc, PARALLEL_LENGTH, property, SCALE, test, testBackends } from '@numlet/testing';
import { checkLengths, checkParts, checkViews } from '@numlet/testing/unary';

testBackends('sqrt agrees with the reference on random views', (t) => {
  checkViews(t, sqrt, Math.sqrt, ({ re, im }) => {
    const [size, angle] = [Math.sqrt(Math.hypot(re, im)), Math.atan2(im, re) / 2];
    return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
  });
});

testBackends('sqrt keeps special values at every length, in place and overlapping', (t) => {
  checkLengths(t, sqrt, Math.sqrt, [PARALLEL_LENGTH]);
});

test('complex zeros, infinities and NaN follow Annex G of the C standard', (t) => {
  checkParts(t, sqrt, 0, [
    [0, 0, 0, 0],
    [-0, 0, 0, 0],
    [-4, 0, 0, 2],
    [4, 0, 2, 0],
    [1, Infinity, Infinity, Infinity],
    [-Infinity, Infinity, Infinity, Infinity],
    [NaN, Infinity, Infinity, Infinity],
    [-Infinity, 1, 0, Infinity],
    [Infinity, 1, Infinity, 0],
    [Infinity, NaN, Infinity, NaN],
    [-Infinity, NaN, NaN, Infinity],
    [NaN, 1, NaN, NaN],
    [0, NaN, NaN, NaN],
  ]);
});

test('extreme complex arguments agree with mpmath at 5000 bits', (t) => {
  checkParts(t, sqrt, 2, [
    [1.7e308, 1.7e308, 1.4325088230154573e154, 5.933645827121221e153],
    [-1.7e308, 1e300, 3.8348249442368527e145, 1.3038404810405297e154],
    [5e-324, 5e-324, 2.4421097261308304e-162, 1.0115549693666347e-162],
    [-5e-324, 1e-323, 1.747424853330061e-162, 2.8273928054743385e-162],
    [1e300, 1e-100, 1e150, 5e-251],
    [-1.0, 1e-300, 5e-301, 1.0],
    [1e-141, 3e-142, 3.19689744196702e-71, 4.692049173391889e-72],
    [1e140, 1e139, 1.0012461141278126e70, 4.9937771837002435e68],
  ]);
});

test('the square of a complex root is the argument, at any scale', (t) => {
  const part = fc.tuple(fc.integer(), fc.integer({ min: -1074, max: 992 })).map(([m, e]) => m * 2 ** e);
  const claim = fc.property(part, part, (a, b) => {
    const { re, im } = sqrt({ re: a, im: b });
    const [p, q] = [exact(re), exact(im)];
    const error = (p * p - q * q - exact(a) * SCALE) ** 2n + (2n * p * q - exact(b) * SCALE) ** 2n;
    return re >= 0 && error <= ((p * p + q * q) ** 2n) >> 100n;
  });
  property(t, claim, 500);
});
