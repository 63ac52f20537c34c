import fromScalar from '@numlet/ndarray-from-scalar';
import root from '@numlet/optimize-root';
import { close, fc, property, test, throws } from '@numlet/testing';
import { isFullPrecision, PROBLEMS } from './problems.ts';

test("root has full precision on Alefeld, Potra and Shi's problems, in fewer evaluations than Brent's method", (t) => {
  let total = 0;
  for (const [k, [f, bracket]] of PROBLEMS.entries()) {
    const { x, evaluations, converged } = root(f, bracket);
    t.ok(converged && isFullPrecision(f, x), `problem ${k}`);
    total += evaluations;
  }
  t.equal(PROBLEMS.length, 154);
  t.ok(total < 2989, `${total} evaluations`);
});

test('units do not matter', (t) => {
  close(t, root((x) => x ** 3 - 8e-45, [0, 1]).x, 2e-15, 1e-30);
  t.equal(root((x) => x - 1e-300, [-1e308, 1e308]).x, 1e-300);
  t.equal(root((x) => Math.cbrt(x - 1.7e12), [0, 4e12]).x, 1.7e12);
  t.equal(root((x) => (x - 1) * Math.exp(-x * x), [-2, 40]).x, 1, 'an underflow at an end');
  t.deepEqual(
    [Math.sin, (x) => Math.max(x - 1, 0)].map((f) => root(f, [0, 2]).x),
    [0, 0],
  );
  const power = fc.integer({ min: -40, max: 40 });
  const holds = (at, up, start) => {
    const f = (x) => 10 ** up * Math.atan(x / 10 ** at - 3);
    return isFullPrecision(f, root(f, start * 10 ** at).x) && isFullPrecision(f, root(f, [1e50, 0]).x);
  };
  property(t, fc.property(power, power, fc.integer({ min: -50, max: 50 }), holds));
});

test('from a start it passes poles, the edge of a domain, and pairs of roots', (t) => {
  close(t, Math.abs(root((x) => x * x - 2, 100).x), Math.SQRT2, 3e-16);
  close(t, root((x) => Math.log(x) + 20, 5).x, Math.exp(-20), 1e-23);
  t.equal(root((x) => 1 / (x - 1) - 1 / 8, 0.5).x, 9);
  t.equal(root((x) => fromScalar(x - 2), fromScalar(2)).x, 2);
  t.equal(root((x) => x - root((y) => y - 3, 0).x, 0).x, 3, 'f may call root');
  const noisy = (x) => ((x - 3) * x + 3) * x - 1;
  close(t, root(noisy, [0.1, 3]).x, 1, 1e-5, 'a triple root, within its rounding');
  t.ok(root(Math.cos, [0, 2], { atol: 0.1 }).evaluations < root(Math.cos, [0, 2]).evaluations);
});

test('what is no root is refused, with the best so far', (t) => {
  for (const [f, start, why] of [
    [(x) => x ** 4 - x * x + 1, 0.001, /found no root/],
    [Math.exp, 0, /found no root/],
    [Math.tan, [1, 2], /pole/],
    [(x) => 1 / x, [-1, 2], /pole/],
    [(x) => Math.exp(x) / (x * x - 2), [0, 100], /pole/],
    [(x) => (x < 0.3 ? -1 : 1), [0, 1], /jumps/],
    [(x) => (Math.abs(x) < 0.9 ? NaN : x), [-1, 2], /is NaN/],
    [Math.log, -1, /NaN at -1/],
    [Math.cos, [0, 1], /must change sign/],
  ]) {
    throws(t, () => root(f, start), RangeError, why);
    const result = root(f, start, { strict: false });
    t.equal(result.converged, false);
    t.throws(() => root(f, start), { result });
  }
  t.equal(root(Math.cos, [0, 2], { maxEvaluations: 3, strict: false }).evaluations, 3);
});

test('bad input is refused, and an error of f passes through', (t) => {
  throws(t, () => root(() => decodeURI('%'), 1, { strict: false }), URIError);
  for (const result of [undefined, null, '1', [1]]) throws(t, () => root(() => result, 1), TypeError, /result of f/);
  throws(t, () => root(Math.cos, 0, 2), TypeError);
  throws(t, () => root(Math.cos, [0, 2], { xtol: 1 }), TypeError, /use atol/);
  throws(t, () => root(Math.cos, [0, 2], { strict: 0 }), TypeError);
  throws(t, () => root('x', [0, 2]), TypeError);
  for (const start of [[0, 1, 2], [], [0, Infinity], [null, 1], NaN, [[0, 2]]])
    throws(t, () => root(Math.cos, start), RangeError, /start|bracket/);
  throws(t, () => root(Math.cos, [0, 2], { rtol: -1 }), RangeError, /rtol/);
});
