import array from '@numlet/ndarray-array';
import transpose from '@numlet/ndarray-transpose';
import ols from '@numlet/stats-ols';
import { accessor, fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
import { exactFit } from '../../../base/families/models/regression/test/exact.ts';
import {
  assertAgreesWithR,
  assertFields,
  assertRate,
  data,
  near,
  normals,
  robust,
  X,
} from '../../../base/families/models/regression/test/suite.ts';

const TIMES = [0, 1, 2, 3, 4, 5, 6].map((i) => 1.7e12 + 60000 * i);
const RISING = [4, 6, 5, 9, 8, 12, 11];

function assertExact(t, rows, y, label, intercept = true) {
  const model = ols(rows, y, { intercept });
  const { coefficients, stderr } = exactFit(intercept ? rows.map((row) => [1, ...row]) : rows, y);
  for (const j of stderr.keys()) {
    near(t, model.coefficients[j], coefficients[j], 1e-14, `${label}: coefficient ${j}`);
    near(t, model.stderr[j], stderr[j], 1e-12, `${label}: error ${j}`);
  }
}

testBackends('ols: agrees with R, with and without an intercept and weights', (t) =>
  assertAgreesWithR(t, ols, (family) => !family),
);

testBackends('ols: robust errors agree with statsmodels', (t) => {
  for (const kind of ['HC0', 'HC1', 'HC2', 'HC3'])
    assertFields(t, ols({ a: data.a, b: data.b }, data.y, { weights: data.w, robust: kind }), robust[kind], 1e-9, kind);
});

testBackends('ols: agrees with exact arithmetic on ill-conditioned and on long designs', (t) => {
  const next = random(1);
  const powers = Array.from({ length: 60 }, () => -9 + 6 * next()).map((x) =>
    Array.from({ length: 10 }, (_, k) => x ** (k + 1)),
  );
  assertExact(
    t,
    powers,
    powers.map(([x]) => Math.sin(x) + 0.01 * next()),
    'a polynomial',
  );
  assertExact(
    t,
    TIMES.map((time) => [1, time]),
    RISING,
    'timestamps beside ones',
    false,
  );
  const long = Array.from({ length: 7001 }, (_, i) => [1.7e12 + i, next(), 1e-12 * next()]);
  assertExact(
    t,
    long,
    long.map(([time, x]) => time + 5 * x + next()),
    'several blocks',
  );
});

test('ols: agrees with exact arithmetic, in any units', (t) => {
  const column = fc.tuple(fc.constantFrom(1e-12, 1, 1e12), fc.constantFrom(0, 5, -1e9));
  property(
    t,
    fc.property(fc.nat(), fc.array(column, { minLength: 2, maxLength: 5 }), (seed, units) => {
      const next = random(seed);
      const table = Array.from({ length: 9 }, () => units.map(([scale, shift]) => scale * (shift + next())));
      const [rows, y] = [table.map((row) => row.slice(1)), table.map(([first]) => first)];
      const [model, right] = [
        ols(rows, y),
        exactFit(
          rows.map((row) => [1, ...row]),
          y,
        ),
      ];
      return ['coefficients', 'stderr'].every((key) =>
        right[key].every((value, j) => Math.abs(model[key][j] / value - 1) < 1e-12),
      );
    }),
  );
  const { statistic, r2 } = ols(data.a, data.y);
  for (const scale of [2 ** -900, 2 ** 900]) {
    const [x, y, weights] = [data.a, data.y, data.y.map(() => 1)].map((values) => values.map((value) => value * scale));
    assertFields(t, ols(x, y, { weights }), { statistic, r2 }, 1e-14);
  }
});

test('ols: timestamps keep their rank and their digits', (t) => {
  const model = ols(TIMES, RISING);
  t.deepEqual([model.rank, model.df], [2, 5]);
  near(t, model.coefficients[1], 2.142857142857e-5, 1e-12);
  near(t, model.stderr[1], 4.12393049421e-6, 1e-12);
  const small = ols([0, 1, 2, 3, 4, 5, 6], RISING).predict([9], { interval: 'confidence' });
  assertFields(t, model.predict([1.7e12 + 540000], { interval: 'confidence' }), small, 1e-14);
  const seconds = TIMES.map((time) => (time + 1) / 1000);
  same(t, ols({ seconds, days: seconds.map((value) => value / 86400) }, RISING).redundant, ['days']);
});

testBackends('ols: a redundant column gets NaN, and changes nothing else', (t) => {
  const dummy = (level) => data.g.map((own) => own === level);
  const columns = {
    a: data.a,
    zero: data.a.map(() => 0),
    low: dummy('low'),
    mid: dummy('mid'),
    high: dummy('high'),
    tenth: data.a.map((_, i) => (i % 2 ? 0.3 : 0.1 + 0.2)),
    b: data.b,
  };
  const [model, plain] = [
    ols({ ...columns, sum: data.a.map((value, i) => value + data.b[i]) }, data.y),
    ols(X, data.y),
  ];
  same(t, model.redundant, ['zero', 'high', 'tenth', 'sum']);
  const [first, a, b, low, mid] = plain.stderr;
  const { df, rank, r2, fitted, fStatistic } = plain;
  assertFields(t, model, { stderr: [first, a, NaN, low, mid, NaN, NaN, b, NaN], df, rank, r2, fitted, fStatistic });
  assertFields(t, { fitted: model.predict({ ...columns, sum: data.a }) }, { fitted });
  t.match(model.print(), /high +NaN +NaN.*Redundant, as combinations of earlier columns: zero, high, tenth, sum/s);
  same(t, ols({ a: data.a, one: data.a.map(() => 'same') }, data.y).redundant, ['one[same]']);
});

test('ols: fits that are exact, saturated or empty', (t) => {
  const line = ols([10, 11, 13, 17], [30, 33, 39, 51]);
  same(t, [...line.coefficients, line.sigma, line.r2], [0, 3, 0, 1]);
  const wide = ols(
    [
      [1, 5, 2],
      [2, 3, 9],
    ],
    [1, 4],
    { robust: 'HC3' },
  );
  same(
    t,
    [...wide.coefficients, wide.df, wide.sigma, wide.stderr[0], wide.adjustedR2],
    [-2, 3, NaN, NaN, 0, NaN, NaN, NaN],
  );
  const mean = ols({}, [1, 2, 6]);
  same(t, [...mean.coefficients, mean.r2, mean.adjustedR2, mean.fStatistic, mean.predict({})], [3, 0, 0, NaN, 3]);
  t.doesNotMatch(mean.print(), /F-statistic/);
  same(t, ols([1, 2, 3], [7, 7, 7]).coefficients, [7, 0]);
});

test('ols: takes X in every form, and gives results in the form of y', (t) => {
  const rows = data.a.map((a, i) => [a, data.w[i]]);
  const { coefficients, fitted } = ols(rows, data.y);
  const columns = { p: Float64Array.from(data.a), q: accessor(data.w) };
  const arrow = { schema: { fields: [{ name: 'p' }, { name: 'q' }] }, getChild: (name) => columns[name] };
  for (const form of [
    array(rows),
    transpose(array([data.a, data.w])),
    array(rows, { dtype: 'generic' }),
    rows.map((row) => Float64Array.from(row)),
    columns,
    arrow,
    { p: array(data.a), q: BigInt64Array.from(data.w, BigInt) },
    rows.map(([p, q]) => ({ p, q })),
  ]) {
    const model = ols(form, data.y);
    same(t, model.coefficients, coefficients);
    assertFields(t, { fitted: model.predict(form) }, { fitted }, 1e-13);
  }
  t.deepEqual([...columns.p], data.a);
  t.ok(ols(rows, Float32Array.from(data.y)).fitted instanceof Float32Array);
  t.deepEqual(
    ['float64', 'float32'].map((dtype) => ols(rows, array(data.y, { dtype })).residuals.dtype),
    ['float64', 'float32'],
  );
  near(t, ols(rows, data.y).predict(rows[0])[0], fitted[0]);
  t.equal(ols(rows, data.y).predict([]).length, 0);
  t.deepEqual(JSON.parse(JSON.stringify(ols(rows, data.y))).coefficients, coefficients);
  t.deepEqual(structuredClone(ols(rows, data.y)).names, ['(Intercept)', 'x1', 'x2']);
});

test('ols: a factor has readable names, a chosen reference, and only the levels that it saw', (t) => {
  const model = ols(X, data.y);
  same(t, model.names, ['(Intercept)', 'a', 'b', 'g[low]', 'g[mid]']);
  same(t, ols(X, data.y, { levels: { g: ['mid', 'none', 'low', 'high'] } }).names.slice(3), ['g[low]', 'g[high]']);
  same(t, ols({ n: [4, 8, 4, 6] }, [1, 2, 3, 4], { levels: { n: [4, 6, 8] } }).coefficients, [2, 2, 0]);
  t.equal(ols(['u', 'v', 'u'], [1, 5, 3]).predict('u'), 2);
  same(t, [model.predict({ a: 1, b: 2, g: null }), model.predict({ a: null, b: 2, g: 'low' })], [NaN, NaN]);
  throws(
    t,
    () => model.predict({ a: [1], b: [2], g: ['top'] }),
    RangeError,
    "predict: X.g[0] is 'top', a level of g that the fit has not seen",
  );
  throws(t, () => ols(X, data.y, { levels: { g: ['low'] } }), RangeError, /must be in options.levels.g/);
  throws(t, () => ols(X, data.y, { levels: { h: [] } }), RangeError, /no column of X/);
  throws(t, () => ols(X, data.y, { levels: ['low'] }), TypeError, /options.levels/);
  throws(t, () => ols({ a: data.a.map(String) }, data.y), TypeError, /a holds numbers as text/);
  for (const stray of [1, {}])
    throws(t, () => ols({ g: data.g.with(3, stray) }, data.y), TypeError, /X.g\[3\] must be/);
  const ids = Array.from({ length: 3000 }, (_, i) => `id${i}`);
  throws(t, () => ols({ ids }, new Float64Array(3000)), RangeError, /2048 coefficients, but ids/);
});

test("ols: a gap is refused by its place, unless missing is 'drop'", (t) => {
  const gaps = { a: data.a.with(0, NaN), b: data.b, g: data.g.with(1, null).with(2, 'rare') };
  const model = ols(gaps, data.y.with(2, undefined), { weights: data.w.with(3, null), missing: 'drop' });
  const { coefficients, stderr, fitted, n } = ols(
    { a: data.a.slice(4), b: data.b.slice(4), g: data.g.slice(4) },
    data.y.slice(4),
    { weights: data.w.slice(4) },
  );
  assertFields(t, model, { coefficients, stderr, fitted, n, dropped: [0, 1, 2, 3] }, 0);
  t.match(model.print(), /^Weighted.*Rows left out for a missing value: 4/s);
  throws(
    t,
    () => ols({ a: gaps.a }, data.y),
    TypeError,
    "ols: X.a[0] is missing; missing: 'drop' leaves out such rows",
  );
  throws(t, () => ols({ g: gaps.g }, data.y), TypeError, /X.g\[1\] is missing/);
  throws(t, () => ols([{ a: 1 }, { a: 2, b: 3 }], [1, 2]), TypeError, /X\[0\].b is missing/);
  throws(
    t,
    () => ols([[null], [2], [Infinity]], [1, 2, 3], { missing: 'drop' }),
    RangeError,
    /X\[2\]\[0\] must be finite/,
  );
  throws(t, () => ols(array([[1], [NaN]]), [1, 2]), TypeError, /X\[1\]\[0\] is missing/);
});

test('ols: prints as R does', (t) => {
  // The numbers are those of summary(lm(y ~ x)).
  t.equal(
    ols([1, 2, 3, 4, 5, 6, 7], RISING).print(),
    `Ordinary least squares, on 7 rows

Coefficients:
             Estimate  Std. Error  t value  Pr(>|t|)
(Intercept)     2.714       1.107    2.453    0.0577  .
x               1.286      0.2474    5.196   0.00348  **
---
Signif. codes: 0 '***' 0.001 '**' 0.01 '*' 0.05 '.' 0.1 ' ' 1

Residual standard error: 1.309 on 5 degrees of freedom
Multiple R-squared: 0.8438, Adjusted R-squared: 0.8125
F-statistic: 27.00 on 1 and 5 DF, p-value: 0.003478
`,
  );
  t.match(ols(TIMES, RISING, { robust: 'HC1' }).print({ digits: 2 }), /-3\.6e\+7.*2\.1e-5.*robust \(HC1\)/s);
});

test('ols: its intervals cover at their stated rate', (t) => {
  const draw = normals(1);
  const x = draw(60);
  const covers = ([low, high], value) => low < value && value < high;
  const few = () => ols(x.slice(0, 6), draw(6), { alpha: 0.1 });
  assertRate(t, 0.9, 800, () => covers(few().ci[1], 0), 'a slope');
  for (const interval of ['confidence', 'prediction']) {
    const limits = ({ lower, upper }) => [lower, upper];
    assertRate(
      t,
      0.9,
      800,
      () => covers(limits(few().predict(2, { interval })), interval === 'prediction' ? draw(1)[0] : 0),
      interval,
    );
  }
  assertRate(
    t,
    0.95,
    800,
    () =>
      covers(
        ols(
          x,
          draw(60).map((error, i) => error * x[i]),
          { robust: 'HC3' },
        ).ci[1],
        0,
      ),
    'a robust slope',
  );
});

test('ols: refuses bad input', (t) => {
  const [x, y] = [
    [1, 2, 4],
    [1, 3, 2],
  ];
  for (const [call, type, message] of [
    [() => ols(x, [1, 2]), RangeError, /the length of y/],
    [() => ols({ x, z: [1] }, y), RangeError, /the length of X.z/],
    [() => ols([[1, 2], [1], [2, 3]], y), RangeError, /the length of X\[1\]/],
    [() => ols(array([[[1]]]), [1]), RangeError, /a vector or a matrix/],
    [() => ols([{ x: 1 }, 2, 3], y), TypeError, /X\[1\] must be a record/],
    [() => ols(null, y), TypeError, /X must be/],
    [
      () =>
        ols(
          x.map((day) => new Date(day)),
          y,
        ),
      TypeError,
      /X\[0\] must be a number/,
    ],
    [() => ols([], []), RangeError, /rows that count/],
    [() => ols({}, y, { intercept: false }), RangeError, /needs a column$/],
    [() => ols([0, 0, 0], y, { intercept: false }), RangeError, /not all 0/],
    [() => ols(x, y, { weights: [1, -1, 1] }), RangeError, /options.weights\[1\]/],
    [() => ols(x, y, { fit_intercept: false }), TypeError, /use intercept/],
    [() => ols(x, y, { robust: true }), TypeError, /options.robust/],
    [() => ols(x, y, {}, 1), TypeError, /after the options/],
    [() => ols(['a', 'a', 'b'], y, { robust: 'HC3' }), RangeError, /y\[2\] has a leverage of 1/],
    [() => ols(x, y).predict([[1, 2]]), RangeError, /the number of columns/],
    [() => ols(x, y).predict({ z: x }), RangeError, /no column x; give it in the form/],
    [() => ols({ x }, y).predict({ z: x }), RangeError, /no column x$/],
    [() => ols(x, y).predict(x, { interval: true }), TypeError, /options.interval/],
    [() => ols(x, y, { weights: x }).predict(x, { interval: 'prediction' }), TypeError, /needs options.weights/],
    [() => ols(x, y).predict(x, { interval: 'prediction', weights: [1] }), RangeError, /the length of options.weights/],
    [() => ols(x, y).predict(x, { interval: 'prediction', weights: -1 }), RangeError, /at least 0/],
  ])
    throws(t, call, type, message);
});
