// The generators must give stdlib's bits. A sampler has a stream of its own, so its draws must have the same
// distribution; and where both invert the same uniform draw, they must agree to rounding.
import { same, test } from '@numlet/testing';
import { allPackages } from '../lib/packages.ts';
import { stdlib } from './peer.ts';

const covered = new Set();

/** Ours and stdlib's. */
async function both(path) {
  covered.add(`random/${path}`);
  return [(await import(`@numlet/random-${path.replace('/', '-')}`)).default, stdlib(`random/${path}`)];
}

const draws = (next, count) => Array.from({ length: count }, () => next());
const outcomeOf = (call) => {
  try {
    call();
    return 'no error';
  } catch (error) {
    return error.name;
  }
};

function checkProperties(t, ours, theirs) {
  const missing = Object.getOwnPropertyNames(theirs).filter((key) => key !== 'prototype' && !(key in ours));
  t.deepEqual(missing, [], 'has every property');
  t.equal(ours.NAME, theirs.NAME);
}

const ALGORITHMS = ['mt19937', 'minstd', 'minstd-shuffle'];
const SEEDS = [
  1,
  1234,
  2 ** 31 - 2,
  [7],
  [12, 34, 56],
  Int32Array.of(9, -1),
  [5, 1.7e12],
  Array.from({ length: 700 }, (_, i) => i * i + 1),
];
const DESCRIPTION = ['NAME', 'MIN', 'MAX', 'seed', 'seedLength', 'state', 'stateLength', 'byteLength'];

/** `next(generator)` gives some values. Each library also goes on from the other's state. */
function checkBits(t, [ours, theirs], options, next) {
  for (const seed of SEEDS) {
    const [x, y] = [ours, theirs].map((make) => make({ ...options, seed }));
    same(t, next(x), next(y), `seed ${String(seed).slice(0, 20)}`);
    for (const key of DESCRIPTION) t.deepEqual(x[key], y[key], key);
    t.deepEqual(x.toJSON?.(), y.toJSON?.());
    const crossed = [ours({ ...options, state: y.state }), theirs({ ...options, state: x.state })];
    const expected = next(y);
    for (const generator of crossed) same(t, next(generator), expected, "from the other's state");
  }
}

const factories = (pair) => pair.map((f) => f.factory);

for (const name of ALGORITHMS) {
  test(`${name} gives stdlib's bits and states`, async (t) => {
    const [base, array] = [await both(`base/${name}`), await both(`array/${name}`)];
    for (const pair of [base, array, base.map((f) => f.normalized)]) checkProperties(t, ...pair);
    checkBits(t, factories(base), {}, (f) => draws(f, 1300));
    checkBits(
      t,
      base.map((f) => (options) => f.factory(options).normalized),
      {},
      (f) => draws(f, 700),
    );
    checkBits(t, factories(array), { idtype: 'uint32', ndtype: 'float32' }, (f) => [...f(700), ...f.normalized(700)]);
  });

  test(`randi and randu give stdlib's bits by the name ${name}`, async (t) => {
    for (const path of ['base/randi', 'base/randu'])
      checkBits(t, factories(await both(path)), { name }, (f) => draws(f, 700));
    checkBits(t, factories(await both('array/randu')), { name }, (f) => f(700));
    checkBits(t, await both('iter/randu'), { name }, (iterator) => draws(() => iterator.next().value, 700));
  });
}

test("randi gives stdlib's bits by default", async (t) => {
  const pair = await both('base/randi');
  checkProperties(t, ...pair);
  checkBits(t, factories(pair), {}, (f) => draws(f, 700));
});

const COUNT = 20_000;

/** Kolmogorov and Smirnov's distance, in units in which a true match exceeds 2.3 once in 20,000 times. */
function checkAlike(t, first, second, label) {
  const [x, y] = [first, second].map((values) => Float64Array.from(values).sort());
  let most = [...x, ...y].some(Number.isNaN) ? Infinity : 0;
  for (let i = 0, j = 0; most < Infinity && i < COUNT && j < COUNT; ) {
    const edge = Math.min(x[i], y[j]);
    while (x[i] === edge) i++;
    while (y[j] === edge) j++;
    most = Math.max(most, Math.abs(i - j));
  }
  const distance = most / Math.sqrt(2 * COUNT);
  t.ok(distance < 2.3, `${label}: ${distance}`);
}

/** Valid parameters, and then one set that is invalid. */
const SAMPLERS = {
  arcsine: [
    [2, 5],
    [5, 2],
  ],
  bernoulli: [[0.3], [2]],
  beta: [
    [2, 5],
    [0.5, 0.7],
    [0, 1],
  ],
  betaprime: [
    [2, 5],
    [0.5, 3],
    [0, 1],
  ],
  binomial: [
    [20, 0.3],
    [1000, 0.5],
    [5, 2],
  ],
  cauchy: [
    [2, 0.5],
    [0, 0],
  ],
  chi: [[3], [0.5], [0]],
  chisquare: [[3], [0]],
  cosine: [
    [2, 3],
    [0, 0],
  ],
  'discrete-uniform': [
    [-3, 9],
    [2, 1],
  ],
  erlang: [
    [3, 2],
    [1.5, 1],
  ],
  exponential: [[2.5], [0]],
  f: [
    [5, 12],
    [1, 7],
    [0, 1],
  ],
  frechet: [
    [3, 2, 1],
    [1, 2, 0],
    [1, 0, 0],
  ],
  gamma: [
    [2.5, 3],
    [0.3, 2],
    [0, 1],
  ],
  geometric: [[0.3], [0.001], [2]],
  gumbel: [
    [2, 3],
    [0, 0],
  ],
  hypergeometric: [
    [50, 20, 12],
    [100, 70, 80],
    [160, 70, 75],
    [5, 1, 6],
  ],
  invgamma: [
    [3, 2],
    [0.5, 2],
    [0, 1],
  ],
  kumaraswamy: [
    [2, 5],
    [0, 1],
  ],
  laplace: [
    [2, 3],
    [0, 0],
  ],
  levy: [
    [1, 2],
    [0, 0],
  ],
  logistic: [
    [2, 3],
    [0, 0],
  ],
  lognormal: [
    [1, 0.5],
    [0, 0],
  ],
  'negative-binomial': [
    [4, 0.8],
    [0.5, 0.02],
    [1, 1],
  ],
  normal: [
    [2, 3],
    [0, 0],
  ],
  'pareto-type1': [
    [3, 2],
    [0, 1],
  ],
  poisson: [[3.5], [1000], [-1]],
  rayleigh: [[2], [0]],
  t: [[5], [1], [0]],
  triangular: [
    [1, 5, 2],
    [0, 1, 2],
  ],
  uniform: [
    [2, 5],
    [5, 2],
  ],
  weibull: [
    [1.5, 2],
    [0, 1],
  ],
};

const SAME_INVERSION =
  'arcsine exponential frechet geometric gumbel kumaraswamy laplace logistic pareto-type1 rayleigh triangular uniform weibull'.split(
    ' ',
  );

const twister = () => stdlib('random/base/mt19937').factory({ seed: 7 }).normalized;

for (const [name, cases] of Object.entries(SAMPLERS)) {
  test(`${name} has stdlib's distribution, properties and errors`, async (t) => {
    const [base, array] = [await both(`base/${name}`), await both(`array/${name}`)];
    for (const pair of [base, array]) {
      checkProperties(t, ...pair);
      const [ours, theirs] = pair.map((f) => outcomeOf(() => f.factory(...cases.at(-1))));
      t.equal(ours, theirs, 'the error of a factory');
    }
    same(
      t,
      base.map((f) => f(...cases.at(-1))),
      [NaN, NaN],
    );
    for (const params of cases.slice(0, -1)) {
      checkAlike(t, ...base.map((f) => draws(f.factory(...params, { seed: 1 }), COUNT)), `${params}`);
      checkAlike(t, ...array.map((f) => f.factory({ seed: 2 })(COUNT, ...params)), `an array, ${params}`);
      t.deepEqual(...base.map((f) => f.factory(...params).toJSON().params));
      if (!SAME_INVERSION.includes(name)) continue;
      const [x, y] = base.map((f) => draws(f.factory(...params, { prng: twister() }), 1000));
      t.ok(
        x.every((value, i) => Math.abs(value - y[i]) <= 1e-12 * (1 + Math.abs(value))),
        `one prng gives the same values, ${params}`,
      );
    }
  });
}

test("where stdlib's distribution is wrong, ours is SciPy's", async (t) => {
  const count = 200_000;
  for (const [name, params, edge, cdf] of [
    ['binomial', [1000, 0.9], 900, 0.515418],
    ['hypergeometric', [1000, 300, 200], 60, 0.537087],
  ]) {
    const [ours, theirs] = (await both(`base/${name}`)).map((f) => {
      const share = draws(f.factory(...params, { seed: 1 }), count).filter((x) => x <= edge).length / count;
      return Math.abs(share - cdf) / Math.sqrt((cdf * (1 - cdf)) / count);
    });
    t.ok(ours < 4 && theirs > 8, `${name} is off by ${ours} standard errors, and stdlib's by ${theirs}`);
  }
});

for (const name of ['randn', 'box-muller', 'improved-ziggurat', 'randu']) {
  test(`${name} has stdlib's distribution and properties`, async (t) => {
    const pair = await both(`base/${name}`);
    if (name !== 'randu') checkProperties(t, ...pair);
    checkAlike(t, ...pair.map((f) => draws(f.factory({ seed: 1 }), COUNT)), name);
  });
}

test("the other uniform draws have stdlib's distribution", async (t) => {
  const [array, iterators] = [await both('array/randu'), await both('iter/uniform')];
  checkProperties(t, ...array);
  checkAlike(t, ...array.map((f) => f.factory({ seed: 1 })(COUNT)), 'array/randu');
  checkProperties(t, ...iterators.map((f) => f(2, 5)));
  checkAlike(t, ...iterators.map((f) => [...f(2, 5, { seed: 1, iter: COUNT })]), 'iter/uniform');
});

test('every package of random/base, random/array and random/iter is compared', (t) => {
  const paths = allPackages().map(({ path }) => path);
  t.deepEqual(
    paths.filter((path) => /^random\/(base|array|iter)\//.test(path) && !covered.has(path)),
    [],
  );
});
