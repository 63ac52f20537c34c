import glm from '@numlet/stats-glm';
import { fc, property, random, same, test, testBackends, throws } from '@numlet/testing';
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

const [BINOMIAL, POISSON] = [{ family: 'binomial' }, { family: 'poisson' }];
const expit = (eta) => 1 / (1 + Math.exp(-eta));

testBackends('glm: agrees with R, with and without an intercept, weights and an offset', (t) =>
  assertAgreesWithR(t, glm, Boolean),
);

testBackends('glm: robust errors agree with statsmodels and R', (t) => {
  const columns = { a: data.a, b: data.b };
  assertFields(t, glm(columns, data.count, { ...POISSON, robust: 'HC0' }), robust.poisson, 1e-9);
  assertFields(t, glm(columns, data.share, { ...BINOMIAL, weights: data.w, robust: 'HC3' }), robust.binomial, 1e-9);
  same(t, glm([1, 2], [3, 5], { ...POISSON, robust: 'HC1' }).stderr, [NaN, NaN]);
});

testBackends('glm: a long fit of two groups has the closed form of their table', (t) => {
  const cells = [3000, 5000, 7000, 11];
  const rows = cells.flatMap((count, k) => Array(count).fill([k >> 1, k & 1]));
  const model = glm(
    rows.map(([x]) => x),
    rows.map(([, y]) => y === 1),
    BINOMIAL,
  );
  near(t, model.coefficients[1], Math.log((3000 * 11) / (5000 * 7000)), 1e-12);
  near(t, model.stderr[1], Math.sqrt(cells.reduce((sum, count) => sum + 1 / count, 0)), 1e-9);
});

test('glm: converges on badly scaled columns, with no start', (t) => {
  const ticks = data.a.map((value) => Math.round(1000 * value));
  for (const [y, options] of [
    [data.hit, BINOMIAL],
    [data.count, POISSON],
  ]) {
    const { statistic, deviance, fitted } = glm({ ticks, b: data.b }, y, options);
    for (const [map, scale] of [
      [(v) => v + 1.7e12, 1e-12],
      [(v) => v * 1e12, 1e200],
      [(v) => v * 1e-200, 1e12],
    ]) {
      const columns = { ticks: ticks.map(map), b: data.b.map((value) => value * scale) };
      const model = glm({ ...columns, twice: columns.b.map((value) => 2 * value) }, y, options);
      assertFields(
        t,
        { ...model, statistic: model.statistic.slice(1) },
        { statistic: [...statistic.slice(1), NaN], deviance, fitted },
      );
      const ones = glm({ ones: y.map(() => 1), ...columns }, y, { ...options, intercept: false });
      assertFields(t, { ...ones, statistic: ones.statistic.slice(1) }, { statistic: statistic.slice(1), fitted });
    }
  }
  const huge = glm(['a', 'a', 'b', 'b'], [1e15, 3e15, 1e12, 3e12], { ...POISSON, offset: [900, 900, 900, 900] });
  assertFields(t, huge, { coefficients: [Math.log(2e15) - 900, Math.log(1e-3)] });
});

test('glm: a far point, or a steep but finite slope, is no separation', (t) => {
  const [x, y] = [
    [1, 2, 3, 4, 5, 6],
    [0, 0, 1, 0, 1, 1],
  ];
  const { coefficients, stderr } = glm(x, y, BINOMIAL);
  assertFields(t, glm([...x, 1e7], [...y, 1], BINOMIAL), { coefficients, stderr }, 1e-8);
  assertFields(
    t,
    glm([...x, 1e3], [...y, 0], { ...BINOMIAL, weights: [1, 1, 1, 1, 1, 1, 0] }),
    { coefficients, stderr },
    1e-9,
  );
  t.ok(glm([1, 2, 3.0001, 3, 5, 6], [0, 0, 0, 1, 1, 1], BINOMIAL).converged);
});

test('glm: converges on wild counts, over columns with heavy tails', (t) => {
  const next = random(5);
  const cauchy = () => Math.tan(Math.PI * (next() - 0.5));
  for (let run = 0; run < 60; run++) {
    const rows = Array.from({ length: 30 }, () => [cauchy(), cauchy()]);
    const y = rows.map(() => Math.floor(Math.exp(12 * next() ** 4)));
    const { residuals } = glm(rows, y, POISSON);
    const sumOf = (term) => rows.reduce((sum, [x], i) => sum + term(x, i), 0);
    t.ok(Math.abs(sumOf((x, i) => x * residuals[i])) < 1e-12 * sumOf((x, i) => Math.abs(x) * y[i]));
  }
});

test('glm: solves its equations, or finds separation just where there is some', (t) => {
  const points = fc.array(fc.tuple(fc.integer({ min: -6, max: 6 }), fc.boolean()), { minLength: 2, maxLength: 10 });
  property(
    t,
    fc.property(points, fc.constantFrom(1, 3, 5), (list, power) => {
      const [x, y] = [list.map(([value]) => value ** power), list.map(([, hit]) => hit)];
      fc.pre(new Set(x).size > 1);
      const [hits, misses] = [true, false].map((side) => x.filter((_, i) => y[i] === side));
      const isSeparated = Math.max(...misses) <= Math.min(...hits) || Math.max(...hits) <= Math.min(...misses);
      const { converged, separated, residuals } = glm(x, y, { ...BINOMIAL, strict: false });
      if (isSeparated) return !converged && separated.length > 0;
      return (
        converged &&
        [0, 1].every((k) => Math.abs(x.reduce((sum, value, i) => sum + residuals[i] * value ** k, 0)) < 1e-9)
      );
    }),
    400,
  );
});

testBackends('glm: names separation', (t) => {
  const [x, y] = [
    [0, 0, 0, 0, 0, 1, 1, 1],
    [0, 1, 0, 1, 0, 1, 1, 1],
  ];
  throws(
    t,
    () => glm(x, y, BINOMIAL),
    RangeError,
    /^glm: there is separation: some outcomes are predicted perfectly by x,/,
  );
  const lax = (columns, response, options) => glm(columns, response, { ...options, strict: false });
  const model = lax(x, y, BINOMIAL);
  same(t, [model.converged, ...model.stderr, ...model.pValue], [false, NaN, NaN, NaN, NaN]);
  t.match(model.print(), /Not converged: there is separation/);
  same(
    t,
    lax(
      X,
      data.hit.map((hit, i) => hit || +(data.g[i] === 'mid')),
      BINOMIAL,
    ).separated,
    ['g[mid]'],
  );
  same(
    t,
    lax(
      X,
      data.count.map((count, i) => count * (data.g[i] !== 'low')),
      POISSON,
    ).separated,
    ['g[low]'],
  );
  same(
    t,
    lax(
      X,
      data.a.map((a) => a > 0.2),
      BINOMIAL,
    ).separated,
    ['a'],
  );
  same(
    t,
    lax(
      X,
      data.a.map((a) => a > 0),
      { ...BINOMIAL, intercept: false, weights: data.w0 },
    ).separated,
    ['a'],
  );
  same(t, lax({}, [0, 0, 0], POISSON).separated, ['(Intercept)']);
  same(
    t,
    lax(
      { a: data.a, b: data.b },
      data.a.map((a, i) => 30 * a > data.b[i] - 1000),
      BINOMIAL,
    ).separated,
    ['a', 'b'],
  );
});

test('glm: finds one separated row among many', (t) => {
  const next = random(2);
  const x = Array.from({ length: 20000 }, next);
  const call = () =>
    glm(
      { x, rare: x.map((_, i) => i === 5) },
      x.map((p) => next() < p),
      BINOMIAL,
    );
  throws(t, call, RangeError, /perfectly by rare,/);
});

test('glm: never passes off an unfinished fit', (t) => {
  try {
    glm(X, data.hit, { ...BINOMIAL, maxIterations: 2 });
    t.fail('it should throw');
  } catch ({ message, result }) {
    t.deepEqual(
      [message, result.converged, result.iterations],
      ['glm: it has not converged in 2 iterations', false, 2],
    );
  }
  throws(t, () => glm(['a', 'a', 'b'], [1e300, 1e300, 1], POISSON), RangeError, /too extreme/);
});

test('glm: predicts on either scale, and prints', (t) => {
  const model = glm(X, data.hit, BINOMIAL);
  const point = { a: 1, b: 990, g: 'low' };
  const link = model.predict(point, { type: 'link', interval: 'confidence' });
  near(t, model.predict(point), expit(link.fit));
  near(t, link.upper - link.fit, 1.959963984540054 * link.stderr);
  t.match(
    model.print(),
    /^Logistic regression, on 40 rows.*z value +Pr\(>\|z\|\).*Null deviance: .* on 39 .*Residual deviance: .* on 35 .*AIC/s,
  );
  throws(t, () => model.predict(point, { interval: 'prediction' }), TypeError, /options.interval/);
  throws(t, () => glm(X, data.count, { ...POISSON, offset: data.o }).predict(point), TypeError, /needs options.offset/);
});

test('glm: its intervals cover at their stated rate', (t) => {
  const [x, next] = [normals(3)(200), random(4)];
  const countOf = (mean) => {
    let count = 0;
    for (let product = next(); product > Math.exp(-mean); product *= next()) count++;
    return count;
  };
  for (const [options, draw] of [
    [BINOMIAL, (eta) => next() < expit(eta)],
    [POISSON, (eta) => countOf(Math.exp(eta))],
  ])
    assertRate(
      t,
      0.95,
      400,
      () =>
        glm(
          x,
          x.map((value) => draw(0.5 * value)),
          options,
        ).ci[1].reduce((low, high) => low < 0.5 && high > 0.5),
      options.family,
    );
});

test('glm: refuses bad input', (t) => {
  const x = [1, 2, 3];
  throws(t, () => glm(x, [0, 1, 0]), TypeError, /options.family/);
  for (const bad of [2, 0.5]) throws(t, () => glm(x, [0, 1, bad], BINOMIAL), RangeError, /y\[2\] must be 0 or 1/);
  throws(t, () => glm(x, [0, 1, 3], { ...BINOMIAL, weights: [5, 5, 5] }), RangeError, /y\[2\] must be a share/);
  for (const bad of [-1, 0.5]) throws(t, () => glm(x, [0, 1, bad], POISSON), RangeError, /y\[2\] must be a count/);
  throws(t, () => glm(x, x, { ...POISSON, exposure: x }), TypeError, /logarithm as offset/);
  throws(t, () => glm(x, x, { ...POISSON, offset: [0, -Infinity, 0] }), RangeError, /options.offset\[1\]/);
  throws(t, () => glm(x, x, { ...POISSON, maxIterations: 0 }), RangeError, /maxIterations/);
});
