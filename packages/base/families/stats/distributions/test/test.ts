import * as distributions from '@numlet/base-distributions';
import { close, fc, property, test, throws } from '@numlet/testing';

const core = { ...distributions };

const power = (low, high) => fc.integer({ min: 0, max: 1e6 }).map((k) => 10 ** (low + ((high - low) * k) / 1e6));
const fraction = fc.integer({ min: 1, max: 999_999 }).map((k) => k / 1e6);
const tails = fc.oneof(fraction, power(-300, -1));

/** The parameters of each distribution, from a size and a count. */
function parametersOf(size, count) {
  const pair = fc.tuple(size, size);
  const moderate = size.filter((x) => x > 1e-70 && x < 1e70);
  const urn = ([N, a, b]) => [N, Math.round(a * N), Math.round(b * N)];
  return {
    normal: pair,
    lognormal: pair,
    t: fc.tuple(size),
    chisquare: fc.tuple(size),
    f: pair,
    gamma: pair,
    beta: pair,
    exponential: fc.tuple(size),
    weibull: pair,
    binomial: fc.tuple(count, fc.oneof(fraction, power(-12, 0))),
    poisson: fc.tuple(count.map((n) => n / 7)),
    hypergeometric: fc.tuple(count, fraction, fraction).map(urn),
    arcsine: fc.tuple(fc.constant(0), size),
    betaprime: pair,
    bradford: fc.tuple(size),
    cauchy: pair,
    chi: fc.tuple(size),
    cosine: fc.tuple(fc.constant(0), size),
    frechet: fc.tuple(size, size, fc.constant(0)),
    gumbel: pair,
    halfnormal: fc.tuple(size),
    invgamma: pair,
    kumaraswamy: pair,
    laplace: pair,
    levy: fc.tuple(fc.constant(0), size),
    logistic: pair,
    paretoType1: pair,
    rayleigh: fc.tuple(size),
    triangular: fc.tuple(size, fraction).map(([b, share]) => [0, b, b * share]),
    truncatedNormal: fc.tuple(
      fc.constant(0),
      moderate,
      fc.oneof(
        moderate,
        moderate.map((mu) => -mu),
      ),
      moderate,
    ),
    uniform: fc.tuple(fc.constant(0), size),
    wald: pair,
    discreteUniform: fc.tuple(fc.constant(-3), count),
    geometric: fc.tuple(fc.oneof(fraction, power(-9, 0))),
    negativeBinomial: fc.tuple(
      count.map((n) => n / 7),
      fc.oneof(fraction, power(-6, 0)),
    ),
    planck: fc.tuple(size),
  };
}

const PROMISED = parametersOf(power(-3, 6), power(0, 6).map(Math.round));
const EXTREME = parametersOf(
  fc.oneof(power(-300, 300), power(-20, 40), fc.constantFrom(5e-324, 1e-310, 1.7e308)),
  power(0, 15.9).map(Math.round),
);

test('inputs on which other libraries go wrong', (t) => {
  for (const [actual, expected] of [
    [core.gammaTail(580, 1200, 2, false, false), 0.12340422085974685],
    [core.gammaTail(2, 400, 1, false, true), -1725.2368258113447],
    [core.tDensity(0.5, 1e12, false), 0.35206532676417296],
    [core.hypergeometricMass(8, 1e13, 1e5, 8, false), 9.997200322008393e-65],
    [core.normalQuantile(1e-20, 0, 1, false), -9.262340089798407],
  ]) {
    close(t, actual, expected, 1e-13 * Math.abs(expected));
  }
  t.equal(core.binomialQuantile(0.5, 35, 0.5, false), 17);
});

for (const name of Object.keys(PROMISED)) {
  const isDiscrete = `${name}Mass` in core;
  const [density, tail, quantile] = [isDiscrete ? 'Mass' : 'Density', 'Tail', 'Quantile'].map(
    (end) => core[name + end],
  );

  test(`${name}: the tails sum to 1, and the quantile inverts them`, (t) => {
    const holds = (args, p, upper) => {
      const x = quantile(p, ...args, upper);
      if (!isDiscrete && (Math.abs(x) < 1e-300 || Math.abs(x) > 1e300)) return true;
      const step = isDiscrete ? 1 : 1e-11 * Math.abs(x);
      const [before, after] = [x - step, isDiscrete ? x : x + step].map((at) => tail(at, ...args, upper, false));
      const [less, more] = upper ? [after, before] : [before, after];
      const sum = tail(x, ...args, false, false) + tail(x, ...args, true, false);
      return less <= p * (1 + 1e-11) && more >= p * (1 - 1e-11) && Math.abs(sum - 1) < 1e-15;
    };
    property(t, fc.property(PROMISED[name], tails, fc.boolean(), holds), 120);
  });

  test(`${name}: results are numbers, in range and in order, far beyond the promised parameters`, (t) => {
    const holds = (args, ps, far) => {
      const xs = ps.sort((a, b) => a - b).map((p) => quantile(p, ...args, false));
      const points = [...xs, far].sort((a, b) => a - b);
      const lower = points.map((x) => tail(x, ...args, false, false));
      return (
        xs[0] <= xs[1] + 1e-11 * Math.min(Math.abs(xs[1]), 1e308) &&
        lower.every((p, i) => p >= (lower[i - 1] ?? 0) * (1 - 1e-11) && p <= 1) &&
        points.every((x) => density(x, ...args, false) >= 0 && tail(x, ...args, false, true) <= 0)
      );
    };
    const runs = name === 'hypergeometric' ? 30 : 120;
    property(t, fc.property(EXTREME[name], fc.tuple(tails, tails), power(-320, 308), holds), runs);
  });
}

const choose = (n, k) => (k === 0 ? 1n : (choose(n - 1, k - 1) * BigInt(n)) / BigInt(k));
const above = (p) => p + p * 2 ** -53 * 1.5;

test('a binomial quantile is exact at every tie, and just past it', (t) => {
  const wrong = [];
  // Each tail is a double: a multiple of 4^-n or 2^-n that has at most 53 bits.
  for (const [n, successes, of] of [
    [10, 1, 2],
    [35, 1, 2],
    [50, 1, 2],
    [20, 1, 4],
    [25, 3, 4],
    [120, 1, 2],
    [900, 1, 2],
  ]) {
    let sum = 0n;
    for (let k = 0; k < n; k++) {
      sum += choose(n, k) * BigInt(successes) ** BigInt(k) * BigInt(of - successes) ** BigInt(n - k);
      if (sum > 2n ** 53n) break;
      const [tie, p] = [Number(sum) / of ** n, successes / of];
      if (core.binomialQuantile(tie, n, p, false) !== k) wrong.push([n, k, 'tie']);
      if (core.binomialQuantile(tie, n, 1 - p, true) !== n - k - 1) wrong.push([n, k, 'upper']);
      const isOwn = core.binomialTail(k, n, p, false, false) === above(tie) && n > 50;
      if (core.binomialQuantile(above(tie), n, p, false) !== (isOwn ? k : k + 1)) wrong.push([n, k, 'past']);
    }
  }
  t.deepEqual(wrong, []);
  for (const n of [51, 1001, 1e6 + 1, 1e15 + 1]) t.equal(core.binomialQuantile(0.5, n, 0.5, false), (n - 1) / 2);
});

test('a hypergeometric quantile takes a correctly rounded tail as a tie', (t) => {
  const wrong = [];
  for (const [N, K, n] of [
    [10, 1, 1],
    [10, 5, 3],
    [20, 7, 12],
    [52, 13, 5],
    [200, 30, 6],
    [1000, 100, 1],
  ]) {
    let sum = 0n;
    for (let k = Math.max(0, n + K - N); k < Math.min(K, n); k++) {
      sum += choose(K, k) * choose(N - K, n - k);
      const [lower, upper] = [sum, choose(N, n) - sum].map((part) => Number(part) / Number(choose(N, n)));
      const found = [
        core.hypergeometricQuantile(lower, N, K, n, false),
        core.hypergeometricQuantile(upper, N, K, n, true),
      ];
      if (found.some((count) => count !== k)) wrong.push([N, K, n, k]);
    }
  }
  t.deepEqual(wrong, []);
  t.equal(core.hypergeometricQuantile(0.5, 2e12, 1e12, 1e9 + 1, false), 5e8);
});

test('a discrete quantile returns the count of a computed tail', (t) => {
  for (const name of [
    'binomial',
    'poisson',
    'hypergeometric',
    'geometric',
    'planck',
    'negativeBinomial',
    'discreteUniform',
  ]) {
    const holds = (args, p, upper) => {
      const k = core[`${name}Quantile`](p, ...args, upper);
      const [last, own, next] = [k - 1, k, k + 1].map((count) => core[`${name}Tail`](count, ...args, upper, false));
      return own === last || own === next || core[`${name}Quantile`](own, ...args, upper) === k;
    };
    property(t, fc.property(PROMISED[name], tails, fc.boolean(), holds), 100);
  }
});

test('values beyond the range of the tables', (t) => {
  // From mpmath.
  for (const [f, args, expected] of [
    ['hypergeometricTail', [5999000, 100000000.0, 30000000.0, 20000000.0, false, false], 0.29278851810514417],
    [
      'hypergeometricTail',
      [10000300000.0, 1000000000000.0, 100000000000.0, 100000000000.0, true, false],
      0.0004290702468554384,
    ],
    ['tTail', [-1e200, 1, false, false], 3.1830988618379067e-201],
    ['tDensity', [1e200, 0.01, false], 4.8526328575587e-205],
    ['fTail', [1e-320, 0.01, 7, false, false], 0.02451411685659809],
    ['fTail', [1e308, 7, 0.01, true, false], 0.028145973613429465],
    ['fDensity', [1e-300, 0.5, 7, false], 1.897695418124072e224],
    ['gammaTail', [1e-200, 0.01, 1e-200, false, false], 0.00010057065285003848],
    ['gammaDensity', [1e-200, 0.5, 1e-200, false], 0.5641895835477563],
    ['betaDensity', [1e-320, 1.5, 30, false], 1.8771701168735832e-158],
    ['betaTail', [1e-320, 0.5, 30, false, false], 6.154656120896994e-160],
    ['normalTail', [1e308, -1e308, 1e308, false, false], 0.9772498680518208],
    ['normalDensity', [1e-299, 0, 2.5e-301, false], 5.853081003353523e-48],
    ['exponentialTail', [1e-200, 1e-200, false, true], -921.0340371976183],
    ['poissonTail', [999900000.0, 1000000000.0, false, false], 0.0007826161253353164],
    ['tQuantile', [1e-250, 1, true], 3.1830988618379065e249],
    ['tQuantile', [0.5 + 2 ** -53, 1, false], 3.487868498008632e-16],
  ]) {
    close(t, core[f](...args), expected, 1e-11 * Math.abs(expected), `${f}(${args})`);
  }
});

test('infinite degrees of freedom give the limits', (t) => {
  for (const x of [0.3, 2, 9]) {
    const [normal, chisquare] = [core.normalTail(x, 0, 1, true, false), core.chisquareTail(3 * x, 3, true, false)];
    close(t, core.tTail(x, Infinity, true, false), normal, 1e-13 * normal);
    close(t, core.tQuantile(normal, Infinity, true), x, 1e-13 * x);
    close(t, core.fTail(x, 3, Infinity, true, false), chisquare, 1e-13 * chisquare);
    close(t, core.fQuantile(chisquare, Infinity, 3, false), 1 / x, 1e-13 / x);
  }
});

test('the studentised range of two values is a multiple of t, to the last digits and far out', (t) => {
  close(t, core.studentizedRangeTail(30, 2, 40, 1, true, false), 2.2545061807805e-23, 1e-36);
  for (const v of [2, 7.5, 1e4, 1e12, Infinity]) {
    for (const p of [0.4, 1e-3, 1e-200]) {
      const x = Math.SQRT2 * core.tQuantile(p / 2, v, true);
      close(t, core.studentizedRangeTail(x, 2, v, 1, true, false), p, 1e-11 * p);
      close(t, core.studentizedRangeQuantile(p, 2, v, 1, true), x, 1e-13 * x);
    }
  }
});

test('the studentised range and the signed rank statistic invert their tails at any size', (t) => {
  for (const args of [
    [1000, 2, 1],
    [1e6, 30, 1],
    [4, 5, 1e6],
    [1e30, Infinity, 1],
  ]) {
    for (const upper of [false, true]) {
      const x = core.studentizedRangeQuantile(1e-5, ...args, upper);
      close(t, core.studentizedRangeTail(x, ...args, upper, false), 1e-5, 1e-15, `${args}`);
    }
  }
  for (const n of [1e5, 1e7]) {
    const [mean, deviation] = [(n * (n + 1)) / 4, Math.sqrt((n * (n + 1) * (2 * n + 1)) / 24)];
    const k = Math.round(mean - 2 * deviation);
    // Edgeworth's series, whose next term is of order 1 / n^2.
    const z = (k + 0.5 - mean) / deviation;
    const kurtosis = (-2.4 * (3 * n * n + 3 * n - 1)) / (n * (n + 1) * (2 * n + 1));
    const lower =
      core.normalTail(z, 0, 1, false, false) - (core.normalDensity(z, 0, 1, false) * kurtosis * z * (z * z - 3)) / 24;
    close(t, core.signrankTail(k, n, false, false), lower, 1 / n ** 2 + 1e-15);
    t.equal(core.signrankQuantile(core.signrankTail(k, n, false, false), n, false), k);
  }
  // Far out the tail is a count of partitions over 2^n, and it has no step where counting ends.
  const [before, at, after] = [8191, 8192, 8193].map((k) => core.signrankTail(k, 1e4, false, true));
  close(t, after - at, at - before, 1e-6);
  t.ok([1e4, 1e9, 1e15].every((k) => core.signrankTail(k, 1e8, false, true) < 0));
});

test('a median is the count at which the cdf reaches 1/2', (t) => {
  const size = power(-2, 4);
  property(
    t,
    fc.property(size, (mean) => core.poissonMedian(mean) === core.poissonQuantile(0.5, mean, false)),
    500,
  );
  const holds = (n, p) => p === 0.5 || core.binomialMedian(n, p) === core.binomialQuantile(0.5, n, p, false);
  property(t, fc.property(size.map(Math.round), fraction, holds), 500);
  t.deepEqual(
    [0.68, 0.7, 1.675, 1.68].map((mean) => core.poissonMedian(mean)),
    [0, 1, 1, 2],
  );
  t.deepEqual(
    [0.29, 0.295, 0.5, 0.705, 0.71].map((p) => core.binomialMedian(2, p)),
    [0, 1, 1, 1, 2],
  );
});

test('the first argument may be any array or a vector, and a loop of its own may take it', (t) => {
  const make = (extras) => core.cdfOf('uniform.cdf', ['x', 'a', 'b'], core.uniformTail, extras);
  const cdf = make();
  const data = Float64Array.of(9, 1, 2, 3);
  const vector = (stride, offset) => ({
    ndims: 1,
    length: 3,
    data,
    strides: [stride],
    offset,
    get: (i) => data[offset + stride * i],
  });
  for (const x of [
    [true, 2n, 3],
    Float32Array.of(1, 2, 3),
    data.subarray(1),
    BigInt64Array.of(1n, 2n, 3n),
    vector(1, 1),
  ])
    t.deepEqual(cdf(x, 0, 4), Float64Array.of(0.25, 0.5, 0.75));
  t.deepEqual(cdf.upper(vector(-1, 3), 0, 4), Float64Array.of(0.25, 0.5, 0.75));
  t.deepEqual([...data], [9, 1, 2, 3]);
  t.deepEqual(cdf([], 0, 4), new Float64Array(0));
  t.equal(cdf({ ndims: 0, get: () => 1 }, 0, 4), 0.25);
  throws(t, () => cdf([1, '2'], 0, 4), TypeError, "uniform.cdf: x[1] must be a number, but is '2'");
  throws(t, () => cdf([[1]], 0, 4), TypeError, /x\[0\] must be a number/);
  throws(t, () => cdf(1, [0], 4), TypeError, /a must be a number/);
  for (const x of [{ ndims: 2, length: 4 }, {}, true, new Date(0)])
    throws(t, () => cdf(x, 0, 4), TypeError, /x must be a number, an array or a vector/);
  throws(t, () => cdf([1], 0, 4, false), TypeError, /use .upper or .log/);
  throws(t, () => cdf.factory(0, 4)(1, false), TypeError, /use .upper or .log/);
  throws(t, () => cdf.factory(0, 4, false), TypeError, /use .upper or .log/);

  const looped = make({ loop: (_x, out, _a, b, upper) => upper && Boolean(out.fill(b)) });
  t.deepEqual([...looped.upper([1], 0, 4), ...looped.factory(0, 5).upper([1]), ...looped([1], 0, 4)], [4, 5, 0.25]);
});
