import array from '@numlet/ndarray-array';
import leastSquares from '@numlet/optimize-least-squares';
import { close, fc, property, test, throws } from '@numlet/testing';
import { isSolved, PROBLEMS } from '../../minimize/test/problems.ts';

const valley = ([x, y]) => [10 * (y - x * x), 1 - x];
// biome-ignore format: a matrix
const jacobian = ([x]) => [[-20 * x, 10], [-1, 0]];

test("it solves Moré, Garbow and Hillstrom's problems, but refuses the one with idle parameters", (t) => {
  for (const [name, [residuals, start, minima]] of Object.entries(PROBLEMS)) {
    const { residual, converged } = leastSquares(residuals, start, { strict: false });
    t.ok(isSolved(residual, minima), name);
    t.equal(converged, name !== 'Linear, with zeros', name);
  }
});

test('it takes a Jacobian, and keeps within bounds', (t) => {
  for (const options of [{}, { jacobian }, { jacobian: (p) => array(jacobian(p)) }]) {
    for (const part of leastSquares((p) => array(valley(p)), [-1.2, 1], options).params) close(t, part, 1, 1e-14);
    const inside = (p) => (p[0] <= 0.5 ? valley(p) : t.fail('outside'));
    const { params, residual } = leastSquares(inside, [0.5, 3], { ...options, bounds: [[null, 0.5], null] });
    t.equal(params[0], 0.5);
    close(t, params[1], 0.25, 1e-10);
    close(t, residual, 0.25, 1e-15);
  }
  close(t, leastSquares(([x, y]) => [x * x + y * y - 4], [1, 1]).residual, 0, 1e-28, 'fewer residuals than parameters');
});

test("Huber's loss resists an outlier, in any units", (t) => {
  const data = [9.9, 10, 10.1, 9.95, 10.05, 50];
  const holds = (unit, hasJacobian) => {
    const misses = ([level]) => data.map((value) => unit * value - level);
    const options = { loss: 'huber', jacobian: hasJacobian ? () => data.map(() => [-1]) : undefined };
    const fixed = leastSquares(misses, [0], { ...options, threshold: 0.5 * unit });
    const squares = misses(fixed.params).reduce((sum, r) => sum + r * r, 0);
    const free = leastSquares(misses, [0], options).params[0] / unit;
    return (
      Math.abs(fixed.params[0] / unit - 10.1) < 1e-7 &&
      Math.abs(fixed.residual / squares - 1) < 1e-14 &&
      free > 10 &&
      free < 10.05
    );
  };
  property(t, fc.property(fc.constantFrom(1e-12, 1, 1e12), fc.boolean(), holds), 20);
});

test('no false success, and no bad input', (t) => {
  throws(t, () => leastSquares(([x]) => [1, Math.exp(-x) + 1], [1]), RangeError, /no effect|no minimum/);
  throws(
    t,
    () => leastSquares(valley, [-1.2, 1], { jacobian: (p) => jacobian(p).reverse() }),
    RangeError,
    /derivatives|minimum/,
  );
  throws(t, () => leastSquares(() => [NaN], [1]), RangeError, /not finite at the start/);
  throws(t, () => leastSquares(valley, [0, 0], { maxEvaluations: 5 }), RangeError, /5 evaluations/);
  throws(t, () => leastSquares(valley, [0, 0], { jacobian: () => [1, 2] }), RangeError, /shape \[2, 2\]/);
  throws(t, () => leastSquares(valley, [0, 0], { threshold: 1 }), RangeError, /huber/);
  throws(t, () => leastSquares(valley, [0, 0], { f_scale: 1 }), TypeError, /use threshold/);
  throws(t, () => leastSquares(() => [], [0]), RangeError, /number of residuals/);
  throws(t, () => leastSquares(() => 1, [0]), TypeError);
  throws(t, () => leastSquares(valley, 0), TypeError);
});
