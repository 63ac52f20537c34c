import hypot from '@numlet/math-special-hypot';
import { exact, fc, property, test, throws } from '@numlet/testing';
import { testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(hypot, Math.hypot, { integers: 'float64', ulps: 2, edges: [1e-160, 3e-155, 1e154, 2e160] });

test('hypot is within 2 ulp at any scale', (t) => {
  const fraction = fc.double({ min: 1, max: 2, noNaN: true });
  const claim = (a, b, power, gap) => {
    const [x, y] = [a * 2 ** power, b * 2 ** (power - gap)];
    const result = hypot(x, y);
    const unit = exact(Math.max(2 ** (Math.floor(Math.log2(result)) - 52), Number.MIN_VALUE));
    const sum = exact(x) ** 2n + exact(y) ** 2n;
    return (exact(result) - 2n * unit) ** 2n < sum && sum < (exact(result) + 2n * unit) ** 2n;
  };
  property(t, fc.property(fraction, fraction, fc.integer({ min: -1070, max: 1021 }), fc.nat(30), claim), 500);
});

test('hypot refuses a third number', (t) => {
  throws(t, () => hypot(1, 2, 2), TypeError, /two operands/);
});
