import minimize from '@numlet/optimize-minimize';
import { close, fc, property, test, throws } from '@numlet/testing';
import { isSolved, PROBLEMS, sumOfSquares } from './problems.ts';

const valley = ([x, y]) => (1 - x) ** 2 + 100 * (y - x * x) ** 2;
const near = (t, found, expected, bound = 1e-6) => expected.map((value, i) => close(t, found[i], value, bound));

for (const method of ['bfgs', 'nelder-mead']) {
  test(`${method} solves Moré, Garbow and Hillstrom's problems`, (t) => {
    for (const [name, [residuals, start, minima]] of Object.entries(PROBLEMS))
      t.ok(isSolved(minimize(sumOfSquares(residuals), start, { method }).value, minima), name);
  });

  test(`${method} does not depend on units`, (t) => {
    const unit = fc.constantFrom(1e-12, 1, 1e12);
    const holds = (a, b, up) => {
      const { x } = minimize(([u, v]) => up * (1 + valley([u / a, v / b])), [-1.2 * a, b], { method });
      return Math.abs(x[0] / a - 1) < 1e-6 && Math.abs(x[1] / b - 1) < 1e-6;
    };
    property(t, fc.property(unit, unit, unit, holds), 40);
    for (const size of [1e-12, 1e12])
      close(t, minimize((x) => Math.cosh(x / size - 3), 0, { method }).x / size, 3, 1e-6);
    close(t, minimize((x) => -Math.exp(-(((x - 1.7e12) / 6e4) ** 2)), 1.7e12 + 5e4, { method }).x, 1.7e12, 0.1);
  });

  test(`${method} keeps within bounds, and backs away from NaN`, (t) => {
    const bounds = [
      [-2, 0.5],
      [0.3, null],
    ];
    const inside = ([x, y]) => (x >= -2 && x <= 0.5 && y >= 0.3 ? valley([x, y]) : t.fail(`called at ${x}, ${y}`));
    near(t, minimize(inside, [0.5, 2], { bounds, method }).x, [0.5, 0.3]);
    near(t, minimize(valley, [0, 4], { bounds: [null, [4, 4]], method }).x.slice(1), [4], 0);
    t.equal(minimize((x) => x, 1, { bounds: [-3, 5], method }).x, -3);
    close(t, minimize((x) => x * Math.log(x), 50, { method }).x, 1 / Math.E, 1e-7);
    close(t, minimize(Math.sqrt, 1, { method }).x, 0, 1e-9);
    const data = [1, 2, 6];
    const unlikeliness = ([mean, spread]) =>
      data.reduce((sum, x) => sum + Math.log(spread) + ((x - mean) / spread) ** 2 / 2, 0);
    near(t, minimize(unlikeliness, [0, 40], { method }).x, [3, Math.sqrt(14 / 3)]);
  });

  test(`${method} leaves a maximum or a saddle, and refuses what has no minimum`, (t) => {
    close(t, minimize(Math.cos, 0, { method }).value, -1, 1e-14);
    close(t, minimize(([x, y]) => x * y + x ** 4 + y ** 4, [0, 0], { method }).value, -1 / 8, 1e-14);
    near(t, minimize(([x, y]) => Math.abs(x - 1) + 2 * Math.abs(y + 2), [0, 0], { method }).x, [1, -2]);
    t.equal(minimize((x) => x * x, 0, { method }).x, 0);
    const endless = [
      [(x) => -x, 0],
      [(x) => x ** 3, 0],
      [Math.exp, 1],
      [(x) => 1 + 1 / (1 + x * x), 1],
      [(x) => -Math.log(x), 1],
      [([x, y]) => Math.exp(-x) + y * y, [1, 1]],
      [([x, y]) => x * x - y * y, [1, 0]],
      [() => NaN, 1],
    ];
    for (const [f, start] of endless) {
      throws(t, () => minimize(f, start, { method }), RangeError, /minimum|not finite/);
      t.equal(minimize(f, start, { method, strict: false }).converged, false, `${f}`);
    }
  });
}

test('a gradient serves 10^4 variables', (t) => {
  const start = Float64Array.from({ length: 1e4 }, (_, i) => (i % 2 ? 1 : -1.2));
  const f = (x) => x.reduce((sum, part, i) => (i % 2 ? sum : sum + valley([part, x[i + 1]])), 0);
  const gradient = (x) =>
    x.map((part, i) => (i % 2 ? 200 * (part - x[i - 1] ** 2) : 2 * (part - 1) - 400 * part * (x[i + 1] - part * part)));
  const { x, evaluations } = minimize(f, start, { gradient });
  t.ok(x.every((part) => Math.abs(part - 1) < 1e-7));
  t.ok(evaluations < 500, `${evaluations} evaluations`);
  close(t, minimize((u) => (u - 2) ** 2, 0, { gradient: (u) => 2 * (u - 2) }).x, 2, 1e-12);
});

test('a wrong gradient gives no false success', (t) => {
  const { x, converged } = minimize(valley, [-1.2, 1], { gradient: ([u, v]) => [-u, -v], strict: false });
  t.ok(!converged || Math.abs(x[0] - 1) < 1e-4);
});

test('bad input is refused', (t) => {
  for (const options of [
    { jac: valley },
    { method: 'BFGS' },
    { bounds: [0, 1] },
    { gradient: 1 },
    { gradient: valley, method: 'nelder-mead' },
  ])
    throws(t, () => minimize(valley, [0, 0], options), TypeError);
  throws(t, () => minimize(valley, [0, 0], { bounds: [[1, 2], null] }), RangeError, /within its bounds/);
  throws(t, () => minimize(valley, [0, 0], { gradient: () => [1] }), RangeError, /length of the gradient/);
  throws(t, () => minimize(valley, [0, 0], { gradient: () => [1, undefined] }), TypeError, /element 1/);
  throws(t, () => minimize(valley, [0, 0], { maxEvaluations: 9 }), RangeError, /9 evaluations/);
});
