import formula from '@numlet/math-formula';
import array from '@numlet/ndarray-array';
import curveFit from '@numlet/optimize-curve-fit';
import { close, test, testBackends, throws } from '@numlet/testing';
import fits from './fixtures/fits.json' with { type: 'json' };

const agree = (t, found, expected, share, label) =>
  Object.values(found).map((value, j) => close(t, value, expected[j], share * Math.abs(expected[j]), label));
const line = (x, [a, b]) => a + b * x;
const [X, Y] = [
  [0, 1, 2, 3, 4, 5, 6],
  [4, 6, 5, 9, 8, 12, 11],
];
/** Of the straight line through those, in closed form. */
const [SLOPE, SLOPE_ERROR] = [9 / 7, Math.sqrt(60 / 7 / 5 / 28)];

testBackends("a formula's fit from a far start agrees with mpmath's", (t) => {
  for (const { text, start, x, y, params, stderr, residual } of fits) {
    const fit = curveFit(text, x, y, start);
    agree(t, fit.params, params, 1e-8, text);
    agree(t, fit.stderr, stderr, 1e-7, text);
    close(t, fit.residual, residual, 1e-9 * residual);
    t.equal(fit.df, x.length - params.length);
    t.deepEqual(Object.keys(fit.stderr), Object.keys(start));
  }
});

test("so does a function's, in any units", (t) => {
  for (const { text, start, x, y, params, stderr } of fits) {
    const f = formula(text);
    for (const unit of [1, 1e-12]) {
      const scaled = (values) => values.map((value, j) => (j % 2 ? value * unit : value / unit));
      const scope = (p) =>
        Object.fromEntries(Object.keys(start).map((name, j) => [name, j % 2 ? p[j] / unit : p[j] * unit]));
      const fit = curveFit(
        (at, p) => unit * f({ ...scope(p), x: at }),
        x,
        y.map((value) => unit * value),
        scaled(Object.values(start)),
      );
      agree(t, fit.params, scaled(params), 1e-7, text);
      agree(t, fit.stderr, scaled(stderr), 1e-5, text);
    }
  }
});

test('a parameter may start or end at 0, or on a bound', (t) => {
  const x = [-3, -2, -1, 0, 1, 2, 3];
  const y = [17.578125, 7.875, 1.984375, 0, 2.015625, 8.125, 18.421875];
  for (const model of ['a + b * x**2', (at, { a, b }) => a + b * at * at]) {
    for (const start of [0, 1, 1e-20]) {
      const { params, stderr } = curveFit(model, x, y, { a: start, b: start });
      close(t, params.a, 0, 1e-9);
      close(t, stderr.a, 0.160768013506, 1e-9);
    }
    const held = curveFit(model, x, y, { a: 1, b: 0 }, { bounds: { a: [1, 5], b: [0, null] } });
    t.equal(held.params.a, 1);
    close(t, held.params.b, 2 - 28 / 196, 1e-10);
    const fixed = curveFit(model, x, y, { a: 0, b: 1 }, { bounds: { a: [0, 0] } });
    t.deepEqual([fixed.stderr.a, fixed.df], [0, 6]);
  }
});

test('a timestamp in x or in a parameter costs no answer', (t) => {
  const x = X.map((i) => 1.7e12 + 6e4 * i);
  const { params, stderr } = curveFit('a + b * x', x, Y, { a: 0, b: 0 });
  agree(t, [params.b, stderr.b], [SLOPE / 6e4, SLOPE_ERROR / 6e4], 1e-6);
  const bell = (at, [h, m, w]) => h * Math.exp(-(((at - m) / w) ** 2));
  const truth = [3, 1.7e12 + 2e5, 1e5];
  const fit = curveFit(
    bell,
    x,
    x.map((at) => bell(at, truth)),
    [1, 1.7e12 + 1e5, 2e5],
  );
  for (const [j, bound] of [1e-7, 0.01, 0.01].entries()) close(t, fit.params[j], truth[j], bound);
});

test('two parameters that cannot be told apart have infinite errors, and spoil no other', (t) => {
  for (const model of [
    'a * c + b * x',
    'a + c + b * x',
    (x, { a, b, c }) => a * c + b * x,
    (x, { a, b, c }) => a + c + b * x,
  ]) {
    const { params, stderr, df } = curveFit(model, X, Y, { a: 1, b: 1, c: 2 });
    t.deepEqual([stderr.a, stderr.c, df], [Infinity, Infinity, 5]);
    agree(t, [params.b, stderr.b], [SLOPE, SLOPE_ERROR], 1e-4);
  }
});

test('it weighs, predicts, prints and survives JSON', (t) => {
  const fit = curveFit(line, array(X), Y, [0, 0], { sigma: 2 });
  agree(t, [fit.stderr[1], fit.residual, fit.predict(7)], [SLOPE_ERROR, 60 / 7 / 4, 13], 1e-8);
  agree(t, curveFit(line, X, Y, [0, 0], { sigma: 2, absoluteSigma: true }).covariance[1], [-12 / 28, 4 / 28], 1e-8);
  agree(t, curveFit((_, [a]) => a, [0, 1], [1, 6], [0], { sigma: [1, 2] }).params, [2], 1e-10);
  t.deepEqual(fit.predict([0, 7]), Float64Array.of(fit.predict(0), fit.predict(7)));
  t.match(fit.print(), /1\.28571 +0\.2474\nSum of squares 2\.14286 on 5 /);
  t.deepEqual(JSON.parse(JSON.stringify(fit)), { ...fit });
  t.deepEqual(curveFit(line, [0, 1], [1, 3], [0, 0]).stderr, [NaN, NaN], 'no degrees of freedom');
  close(t, curveFit((x, [a, k]) => a * Math.exp(k * x), [1, 2, 3], [0, 0, 0], [1, 1]).predict(2), 0, 1e-20, 'zeros');
  const rows = [
    [1, 0],
    [0, 1],
    [1, 1],
  ];
  const plane = curveFit(([u, v], [a, b]) => a * u + b * v, rows, [2, 3, 5], [1, 1]);
  agree(t, [plane.predict([2, 2]), ...plane.predict(rows)], [10, 2, 3, 5], 1e-12);
  throws(t, () => plane.predict(1), RangeError, /width/);
});

test('bad input and a start with no way on are refused', (t) => {
  throws(t, () => curveFit('a * exp(-k * x)', [1, 2, 3], [3, 2, 1], { a: 1, k: 1e4 }), RangeError, /no effect/);
  t.equal(curveFit('a * log(-k * x)', [1, 2], [1, 2], { a: 1, k: 1 }, { strict: false }).converged, false);
  throws(t, () => curveFit(line, X, Y, [0, 0], { maxEvaluations: 3 }), RangeError, /3 evaluations/);
  for (const p0 of [[1, 1], { a: 1 }, { a: 1, b: 1, x: 1 }])
    throws(t, () => curveFit('a + b * x', X, Y, p0), TypeError, /\(a, b\)/);
  throws(t, () => curveFit('a * x', [[1], [2]], [1, 2], { a: 1 }), TypeError, /list of numbers/);
  throws(t, () => curveFit('a * x', X, Y, { a: 1 }, { bounds: { b: [0, 1] } }), TypeError, /keys among a/);
  throws(t, () => curveFit(line, X, Y.with(2, null), [0, 0]), RangeError, /y\[2\] must be finite/);
  throws(t, () => curveFit(line, X, [1], [0, 0]), RangeError, /length of y/);
  throws(t, () => curveFit(line, [1], [1], [0, 0]), RangeError, /number of points/);
  throws(t, () => curveFit(line, X, Y, [0, 0], { sigma: 0 }), RangeError, /positive/);
  throws(t, () => curveFit(line, X, Y, [0, 0], { absolute_sigma: true }), TypeError, /use absoluteSigma/);
  throws(t, () => curveFit((x, a) => `${a}${x}`, X, Y, [0]), TypeError, /result of model/);
});
