import quad from '@numlet/integrate-quad';
import formula from '@numlet/math-formula';
import { close, fc, property, test, throws } from '@numlet/testing';
import integrals from './fixtures/integrals.json' with { type: 'json' };

test("the error covers the distance from mpmath's value, or it says that it has failed", (t) => {
  const failed = [];
  for (const [, text, a, b, right] of integrals) {
    const f = formula(text);
    const { value, error, converged } = quad((x) => f({ x }), Number(a), Number(b), { strict: false });
    if (converged) close(t, value, right, Math.min(error, 1e-7 * (Math.abs(right) || 1)), text);
    else failed.push(`${text} to ${b}`);
  }
  t.deepEqual(failed, ['sin(x) / x to Infinity']);
});

test('the error covers a step, a kink, a peak or a singularity at any place and in any units', (t) => {
  const shapes = [
    (c) => [(x) => x > c, 1 - c],
    (c) => [(x) => Math.abs(x - c), (c * c + (1 - c) ** 2) / 2],
    (c) => [(x) => 1e-3 / (1e-6 + (x - c) ** 2), Math.atan(1e3 * c) + Math.atan(1e3 * (1 - c))],
    (c) => [(x) => Math.abs(x - c) ** -0.25, (c ** 0.75 + (1 - c) ** 0.75) / 0.75],
    (c) => [(x) => x ** -c, 1 / (1 - c)],
  ];
  const holds = (shape, place, unit) => {
    const [f, right] = shape(place / 9973);
    const { value, error } = quad((x) => f(x / unit), 0, unit);
    return Math.abs(value - unit * right) <= error;
  };
  property(
    t,
    fc.property(
      fc.constantFrom(...shapes),
      fc.integer({ min: 10, max: 9900 }),
      fc.constantFrom(2 ** -40, 1, 2 ** 40),
      holds,
    ),
    300,
  );
});

test('ends, points and tolerances', (t) => {
  close(t, quad(Math.exp, 1, 0).value, 1 - Math.E, 1e-15);
  t.deepEqual(quad(Math.exp, 1, 1), { value: 0, error: 0, evaluations: 0, converged: true });
  t.equal(quad(() => 0, 0, Infinity).value, 0);
  close(
    t,
    quad((x) => Math.abs(x - 0.3) ** -0.8, 0, 1, { points: [0.3, 1] }).value,
    5 * (0.3 ** 0.2 + 0.7 ** 0.2),
    1e-8,
  );
  close(t, quad((x) => quad((y) => x * y, 0, x).value, 0, 2).value, 2, 1e-14, 'f may call quad');
  const bell = quad((x) => Math.exp(-(((x - 1.7e12) / 6e4) ** 2)), 1.7e12, Infinity);
  close(t, bell.value, 3e4 * Math.sqrt(Math.PI), bell.error, 'beside a timestamp');
  const [rough, fine] = [{ atol: 1e-3 }, { rtol: 1e-14 }].map((options) => quad(Math.sqrt, 0, 1, options));
  t.ok(rough.evaluations < fine.evaluations && rough.error < 1e-3 && fine.error < 1e-13);
});

test('an integral that diverges is refused', (t) => {
  for (const [f, a, b] of [
    [(x) => x ** -1.5, 0, 4],
    [(x) => 1 / x, 0, 1],
    [(x) => 1 / x, 1, Infinity],
    [(x) => 1 / x, -1, 1],
    [(x) => 1 / (1 - x), 0, 1],
    [(x) => (x - 0.3) ** -2, 0, 1],
    [(x) => x, -Infinity, Infinity],
    [Math.sin, 0, Infinity],
    [Math.sqrt, -1, 1],
  ]) {
    throws(t, () => quad(f, a, b), RangeError, /diverge|f is/);
    t.equal(quad(f, a, b, { strict: false }).converged, false, `${f}`);
  }
  throws(t, () => quad(Math.sqrt, 0, 1, { maxEvaluations: 50 }), RangeError, /50 evaluations/);
});

test('bad input is refused', (t) => {
  throws(t, () => quad(Math.exp, [0, 1]), TypeError);
  throws(t, () => quad(Math.exp, 0, NaN), RangeError);
  throws(t, () => quad(Math.exp, 0, 1, { points: [2] }), RangeError, /between/);
  throws(t, () => quad(Math.exp, 0, 1, { epsabs: 1 }), TypeError, /use atol/);
  throws(t, () => quad(() => null, 0, 1), TypeError, /result of f/);
});
