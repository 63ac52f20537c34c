// stdlib's most used packages beside ours, but for the distributions and the samplers, on seeded arguments.
// Results must be the same, or else exact arithmetic or a table from mpmath must show that ours is right.
// A hypothesis test need only agree to 11 digits.
import { createRequire } from 'node:module';
import { inspect } from 'node:util';
import { exact, exactMean, exactSum, indices, random, ratio, SCALE, SPECIALS, test } from '@numlet/testing';
import { answer, BOUNDS, errorOf, functionCases } from '@numlet/testing/probability';
import table from '../../packages/base/numerics/special/test/fixtures/mpmath.json' with { type: 'json' };
import { stdlib } from './peer.ts';
import { TOP } from './top.ts';

const require = createRequire(import.meta.url);
const covered = new Set();

function numlet(path) {
  covered.add(path);
  return require(`numlet/${path}`);
}

/** stdlib 0.4.1 has moved these from stats/base to stats/strided. */
const MOVED = /^stats\/base\/(dmin|mediansorted|(mean|stdev|variance)(pn)?)$/;
const peer = (path) => stdlib(MOVED.test(path) ? path.replace('base', 'strided') : path);

const RUNS = 200;
const U = 2 ** -53;
const paths = (folder, names) => names.split(/\s+/).map((name) => `${folder}/${name}`);
const show = (value) => inspect(value, { breakLength: Infinity, depth: 4, maxArrayLength: 12 });

/** Draws from one seed. Each library gets its own, and so the same arguments in arrays of its own. */
class Draws {
  constructor(seed, library) {
    this.next = random(seed);
    this.library = library;
  }

  real = (low, high) => low + (high - low) * this.next();
  whole = (low, high) => Math.floor(this.real(low, high + 1));
  pick = (...list) => list[this.whole(0, list.length - 1)];
  list = (length, draw = () => this.real(-10, 10)) => Array.from({ length }, draw);

  /** The array, stride and offset of N values, in one of the kinds that a routine's first letter allows. */
  vector(letter, N, draw) {
    const kinds = { d: [Float64Array], s: [Float32Array] }[letter] ?? [Array, Float64Array, Float32Array];
    const stride = this.pick(1, 1, -1, 2, -3);
    const x = this.pick(...kinds).from(this.list(N * Math.abs(stride) + 2, draw));
    return [x, stride, (indices(N, stride)[0] ?? 0) + 1];
  }

  /** An ndarray of any order, which may be a reversed view. */
  ndarray() {
    const shape = this.list(this.whole(1, 3), () => this.whole(1, 4));
    const order = this.pick('row-major', 'column-major');
    const [dtype, Kind] = this.pick(['float64', Float64Array], ['int32', Int32Array], ['generic', Array]);
    const strides = stdlib('ndarray/base/shape2strides')(shape, order).map((step) => step * this.pick(1, -1));
    const offset = stdlib('ndarray/base/strides2offset')(shape, strides) + 1;
    return new (this.library('ndarray/ctor'))(dtype, Kind.from(this.list(66)), shape, strides, offset, order);
  }
}

/** A result as nested plain data, whichever library made it. */
function plain(value) {
  if (typeof value !== 'object' || value === null) return value;
  if (value.strides && value.get) {
    const { dtype, shape, strides, offset, order } = value;
    return { dtype: String(dtype), shape, strides, offset, order, values: plain(stdlib('ndarray/to-array')(value)) };
  }
  if ('re' in value) return [value.re, value.im];
  if (value.get) return Array.from({ length: value.length }, (_, i) => plain(value.get(i)));
  if (value[Symbol.iterator]) return Array.from(value, plain);
  const keys = stdlib('utils/property-names-in')(value).filter(
    (key) => !/^_/.test(key) && typeof value[key] !== 'function',
  );
  return Object.fromEntries(keys.map((key) => [key, plain(value[key])]));
}

/** Each place at which two results differ. A field that only ours has is no difference. */
function differences(ours, theirs, key = '') {
  if (typeof theirs !== 'object' || theirs === null || ours?.length !== theirs.length)
    return Object.is(ours, theirs) ? [] : [{ key, ours, theirs }];
  return Object.keys(theirs).flatMap((name) => differences(ours?.[name], theirs[name], `${key}.${name}`));
}

/**
 * Runs `use(routine, draws)` with each library. `isSettled` gets each difference, and the draws that led to it, on which
 * `use` may have left what an oracle needs.
 */
function compare(path, use, isSettled = () => false, runs = RUNS) {
  test(`${path} agrees with stdlib, or is right`, (t) => {
    const open = [];
    for (let seed = 0; seed < runs; seed++) {
      const [own, other] = [numlet, peer].map((library) => new Draws(seed, library));
      const found = differences(plain(use(numlet(path), own)), plain(use(peer(path), other)));
      for (const item of found) if (!isSettled(item, own)) open.push(`seed ${seed}: ${show(item)} ${show(own.given)}`);
    }
    t.deepEqual(open.slice(0, 3), []);
  });
}

const isNear = (value, expected, bound) => Math.abs(value - expected) <= bound;

// Scalar functions. The table has ordinary arguments and hard ones.
const cases = functionCases(table);
for (const name of `beta betainc betaincinv betaln binomcoef binomcoefln cospi deg2rad digamma erf erfc erfcinv erfcx erfinv
  factorial factorialln gamma gammainc gammaincinv gammaln log1pmx powm1 sinpi`.split(/\s+/)) {
  test(`math/base/special/${name} agrees with stdlib, or with mpmath`, (t) => {
    const [ours, theirs] = [numlet, peer].map((library) => library(`math/base/special/${name}`));
    // stdlib takes minutes over some hard arguments.
    const own = cases.filter(
      ({ routine, kind }) => routine === name && (kind === 'ordinary' || !/inc|coef/.test(name)),
    );
    const differing = own.filter((item) => answer(ours, item) !== answer(theirs, item));
    t.ok(own.length >= 15, 'it has cases');
    t.deepEqual(
      differing.filter((item) => errorOf(answer(ours, item), item) > BOUNDS[item.kind]),
      [],
    );
    const ordinary = own.filter(({ kind }) => kind === 'ordinary');
    const alike = ordinary.filter((item) => errorOf(answer(theirs, item), item) < 1e-9);
    t.ok(alike.length > 0.9 * ordinary.length, 'the two take their arguments in the same sense');
  });
}

const anyNumber = (d) => (d.next() < 0.3 ? d.pick(...SPECIALS) : d.real(-10, 10));
for (const path of paths('math/base/special', 'abs2 maxabs minabs'))
  compare(path, (f, d) => f(anyNumber(d), anyNumber(d)));
compare('math/base/special/gcd', (f, d) =>
  f(...d.list(2, () => d.pick(anyNumber(d), 360 * d.whole(-1e4, 1e4), 6 * d.whole(0, 1e14)))),
);
compare(
  'math/base/special/roundn',
  (f, d) => f(...(d.given = [d.real(-1e7, 1e7), d.whole(-6, 6)])),
  ({ ours }, { given: [x, n] }) => ours === Number(`${Math.round(x / 10 ** n)}e${n}`),
);

/** The sine and the cosine by their series, in fixed point. */
function exactSincos(x) {
  const sums = [0n, 0n];
  for (let n = 0, term = SCALE; n < 90; term = (term * exact(x)) / SCALE / BigInt(++n))
    sums[(n + 1) % 2] += n % 4 < 2 ? term : -term;
  return sums.map((sum) => ratio(sum, SCALE));
}
compare(
  'math/base/special/sincos',
  (f, d) => [f((d.given = d.real(-10, 10))), f.assign(d.given, [0, 0], 1, 0)],
  ({ key, ours }, { given }) => isNear(ours, exactSincos(given)[key.at(-1)], 2 * U * Math.abs(ours)),
);

// Strided routines, in both forms. `argsOf` gives what comes after N, in which a vector is a list of three.
function strided(path, argsOf, isSettled) {
  const letter = /^blas|dmin$/.test(path) ? path.split('/').at(-1)[0] : 'g';
  const use = (routine, d) => {
    const N = d.pick(0, 1, d.whole(2, 20), d.whole(20, 600));
    const parts = argsOf(d, (draw) => d.vector(letter, N, draw));
    const hasOffsets = d.pick(true, false);
    const args = parts.flatMap((part) => (Array.isArray(part) ? part.slice(0, hasOffsets ? 3 : 2) : [part]));
    d.given = parts.map((part) =>
      Array.isArray(part) ? indices(N, part[1], hasOffsets ? part[2] : undefined).map((i) => part[0][i]) : part,
    );
    return [(hasOffsets ? routine.ndarray : routine)(N, ...args), args];
  };
  compare(path, use, isSettled);
}

for (const path of paths('blas/base', 'dcopy gcopy')) strided(path, (_, vector) => [vector(), vector()]);
for (const path of [...paths('blas/base', 'dscal gscal'), ...paths('blas/ext/base', 'dapx dfill gfill')])
  strided(path, (d, vector) => [d.pick(0, 1, d.real(-3, 3)), vector()]);
strided('blas/base/daxpy', (d, vector) => [d.pick(0, d.real(-3, 3)), vector(), vector()]);
strided('blas/ext/base/grev', (_, vector) => [vector()]);
strided('blas/ext/base/gjoin', (d, vector) => [d.pick('', ', '), vector()]);
const filler = (value, i, index, x) => value + i * index - x.length;
strided('blas/ext/base/gfill-by', (_, vector) => [vector(), filler]);
const rarelySpecial = (d) => () => (d.next() < 0.02 ? d.pick(...SPECIALS) : d.real(-10, 10));
for (const path of ['stats/base/dmin', 'stats/strided/dmin', 'stats/strided/max'])
  strided(path, (d, vector) => [vector(rarelySpecial(d))]);
strided('stats/base/cumax', (d, vector) => [vector(rarelySpecial(d)), vector()]);
for (const folder of ['stats/base', 'stats/strided']) strided(`${folder}/mediansorted`, (_, vector) => [vector()]);
compare('blas/ext/base/gindex-of-row', (f, d) => {
  const [M, N, bit] = [d.whole(0, 9), d.whole(0, 3), () => d.pick(0, 1, 1, 0, 1, NaN)];
  const [A, x] = [d.list(100, bit), d.list(9, bit)];
  return [
    f(d.pick('row-major', 'column-major'), M, N, A, 10, x, d.pick(1, -2)),
    f.ndarray(M, N, A, -2, 20, 30, x, 2, 1),
  ];
});

const offsetData =
  (d, offset = d.pick(0, 0, 1e6)) =>
  () =>
    offset + d.real(-1, 1);
for (const path of paths('blas/ext/base', 'dsumkbn dsumpw gsum gsumkbn gsumpw ssumkbn ssumpw')) {
  const round = /\/s\w+$/.test(path) ? Math.fround : Number;
  strided(
    path,
    (d, vector) => [vector(offsetData(d))],
    ({ ours }, { given: [x] }) => ours === round(exactSum(x)),
  );
}

for (const path of paths('blas/base', 'ddot gdot sdot')) {
  strided(
    path,
    (_, vector) => [vector(), vector()],
    ({ ours }, { given: [x, y] }) => {
      const expected = ratio(
        x.reduce((sum, value, i) => sum + exact(value) * exact(y[i]), 0n),
        SCALE * SCALE,
      );
      const size = x.reduce((sum, value, i) => sum + Math.abs(value * y[i]), 0);
      return path.endsWith('sdot') ? ours === Math.fround(expected) : isNear(ours, expected, 24 * U * size);
    },
  );
}

function exactVariance(x, correction) {
  const N = BigInt(x.length);
  const [sum, squares] = [1n, 2n].map((power) => x.reduce((total, value) => total + exact(value) ** power, 0n));
  return ratio(N * squares - sum * sum, SCALE * SCALE * N * (N - BigInt(correction)));
}

for (const folder of ['stats/base', 'stats/strided']) {
  for (const path of paths(folder, 'mean meanpn'))
    strided(
      path,
      (d, vector) => [vector(offsetData(d))],
      ({ ours }, { given: [x] }) => ours === exactMean(x),
    );
  for (const path of paths(folder, 'stdev stdevpn variance variancepn')) {
    strided(
      path,
      (d, vector) => [d.pick(0, 1), vector(offsetData(d))],
      ({ ours }, { given: [correction, x] }) =>
        isNear(ours, exactVariance(x, correction) ** (path.includes('stdev') ? 0.5 : 1), 1e-13 * ours),
    );
  }
}

// Accumulators. The key of a difference is the count of values before it.
for (const [name, oracle, bound] of [
  ['sum', exactSum, 0],
  ['mean', exactMean, 4 * U],
  ['mmean', (x) => exactMean(x.slice(-5)), 4 * U],
  ['min', (x) => Math.min(...x), 0],
  ['stdev', (x) => Math.sqrt(exactVariance(x, 1)), 2e-15],
]) {
  const use = (create, d) => {
    const accumulate = name === 'mmean' ? create(5) : create();
    return [accumulate(), ...(d.given = d.list(20, offsetData(d, d.pick(2, 1e6)))).map((value) => accumulate(value))];
  };
  compare(
    `stats/incr/${name}`,
    use,
    ({ key, ours }, { given }) => isNear(ours, oracle(given.slice(0, Number(key.slice(1)))), bound * ours),
    50,
  );
}

// Ndarrays, flat arrays and iterators.
for (const path of paths('ndarray', 'data-buffer ndims numel offset order shape strides to-array'))
  compare(path, (f, d) => f(d.ndarray()));

/** Whether the elements, taken by rows or by columns, are neighbours in the buffer. */
function isContiguous({ shape, strides }, byRows) {
  const dims = byRows ? [...shape.keys()] : [...shape.keys()].reverse();
  const places = dims.reduce((starts, dim) => starts.flatMap((start) => indices(shape[dim], strides[dim], start)), [0]);
  return [1, -1].some((step) => places.every((place, i) => place === i * step));
}

compare('ndarray/dtype', (f, d) => String(f(d.ndarray())));
compare(
  'ndarray/ctor',
  (_, d) => {
    const x = d.ndarray();
    x.set(...x.shape.map((length) => d.whole(0, length - 1)), 7);
    x.iset(0, 8);
    d.given = x;
    return [x, x.iget(x.length - 1), x.ndims, x.flags, x.byteLength, String(x), x.toJSON()];
  },
  ({ key, ours }, { given: x }) => key.endsWith('_CONTIGUOUS') && ours === isContiguous(x, key.includes('ROW')),
);
// The lists differ by the dtypes that numlet lacks.
const LACKING = /^(binary|float16|complex32|u?int64)$/;
for (const kind of [
  'all',
  'real',
  'integer',
  'floating_point',
  'complex_floating_point',
  'numeric',
  'real_and_generic',
])
  compare(
    'ndarray/dtypes',
    (f) =>
      f(kind)
        .map(String)
        .filter((name) => !LACKING.test(name))
        .sort(),
    undefined,
    1,
  );

const layoutOf = (d) => ({
  dtype: d.pick('float64', 'float32', 'int16', 'generic'),
  order: d.pick('row-major', 'column-major'),
});
const shapeOf = (d) => d.list(d.whole(0, 3), () => d.whole(1, 4));
// stdlib leaves the memory of an empty array as it finds it.
const described = (x) => ({ ...plain(x), values: undefined });
compare('ndarray/zeros', (f, d) => f(shapeOf(d), d.pick({}, layoutOf(d))));
compare('ndarray/empty', (f, d) => described(f(shapeOf(d), d.pick({}, layoutOf(d)))));
compare('ndarray/zeros-like', (f, d) => f(d.ndarray(), d.pick({}, layoutOf(d), { shape: shapeOf(d) })));
compare('ndarray/empty-like', (f, d) => described(f(d.ndarray(), d.pick({}, layoutOf(d), { shape: shapeOf(d) }))));
compare('ndarray/from-scalar', (f, d) => f(d.whole(-9, 9), d.pick({}, layoutOf(d))));
compare('ndarray/array', (f, d) => [
  f(d.list(2, () => d.list(3))),
  f(Float32Array.from(d.list(6)), { shape: [3, 2], order: layoutOf(d).order }),
  f(d.list(4), { dtype: 'generic' }),
]);
compare(
  'ndarray/slice',
  (f, d) => {
    const [x, Slice] = [d.ndarray(), stdlib('slice/ctor')];
    const view = f(
      x,
      ...x.shape.map((length) =>
        d.pick(null, d.whole(-length, length - 1), new Slice(null, null, d.pick(-1, 2)), new Slice(0, length)),
      ),
    );
    d.given = view.shape;
    return [view, view.flags.READONLY];
  },
  ({ key }, { given: shape }) => {
    // The stride of a dimension with one element reaches nothing.
    const [, dim] = /^\.0\.strides\.(\d)$/.exec(key) ?? [];
    return shape[dim] === 1;
  },
);

compare('array/linspace', (f, d) => {
  const [start, stop, endpoint] = [d.real(-9, 9), d.real(-9, 9), d.pick(true, false)];
  const z = new (d.library('complex/float64/ctor'))(start, 1);
  return [
    f(start, stop, d.whole(0, 30), { endpoint, dtype: d.pick('float64', 'float32', 'generic') }),
    f(z, stop, d.whole(0, 9), { endpoint }),
    f.assign(start, stop, d.list(7)),
  ];
});
compare('iter/linspace', (f, d) => f(d.real(-9, 9), d.real(-9, 9), ...d.pick([], [d.whole(0, 30)])));
compare('iter/length', (f, d) => f(d.library('array/to-iterator')(d.list(d.whole(0, 30)))));

// Hypothesis tests. These samples are easy, so every field must agree but for rounding.
const isRounding = ({ ours, theirs }) => isNear(ours, theirs, 1e-11 * Math.abs(theirs) + 1e-14);
const sample = (d, length = d.whole(5, 40), shift = d.real(-1, 1)) =>
  d.list(length, () => shift + d.real(-2, 2) + d.real(-2, 2));
const sides = (d) => ({ alternative: d.pick('two-sided', 'less', 'greater'), alpha: d.pick(0.05, 0.2) });
const hypothesis = (name, use) => compare(`stats/${name}`, use, isRounding, 60);

hypothesis('ttest', (f, d) => [f(sample(d), { ...sides(d), mu: d.real(-1, 1) }), f(sample(d, 9), sample(d, 9))]);
hypothesis('ttest2', (f, d) =>
  f(sample(d), sample(d), { ...sides(d), variance: d.pick('equal', 'unequal'), difference: d.real(-1, 1) }),
);
hypothesis('pcorrtest', (f, d) => f(sample(d, 20), sample(d, 20), { ...sides(d), rho: d.pick(0, 0.2) }));
hypothesis('anova1', (f, d) =>
  f(
    sample(d, 30),
    d.list(30, (_, i) => 'abc'[i % 3]),
  ),
);
hypothesis('kruskal-test', (f, d) => f(...d.list(3, () => sample(d).map(Math.round))));
hypothesis('chi2test', (f, d) =>
  f(
    d.list(d.whole(2, 3), () => d.list(2, () => d.whole(5, 40))),
    { correct: d.pick(true, false) },
  ),
);
hypothesis('binomial-test', (f, d) =>
  f(d.whole(0, 30), d.whole(30, 60), { ...sides(d), p: d.pick(0.5, 0.25, d.real(0.1, 0.9)) }),
);
hypothesis('kstest', (f, d) => f(sample(d), 'normal', 0, 2, sides(d)));
hypothesis('wilcoxon', (f, d) => [
  f(sample(d), sides(d)),
  f(sample(d, 70).map(Math.round), { ...sides(d), exact: false, zeroMethod: d.pick('wilcox', 'pratt', 'zsplit') }),
]);
compare('stats/ranks', (f, d) =>
  f(sample(d).map(Math.round), { method: d.pick('average', 'min', 'max', 'dense', 'ordinal') }),
);

// A seed gives each library another stream, so both must follow the exact distribution. By the inequality of Dvoretzky,
// Kiefer and Wolfowitz, a right one is this far from it with a probability below 1e-6.
const [DRAWS, FARTHEST] = [20_000, 0.02];
for (const [path, draw, cdf] of [
  ['random/iter/randu', (f) => [...f({ seed: 7, iter: DRAWS })], (x) => x],
  ['random/iter/uniform', (f) => [...f(2, 6, { seed: 7, iter: DRAWS })], (x) => (x - 2) / 4],
  ['random/uniform', (f) => f.factory({ seed: 7 })([DRAWS / 4, 4], 2, 6).data, (x) => (x - 2) / 4],
  [
    'random/sample',
    (f) => f.factory({ seed: 7 })([1, 2, 3], { size: DRAWS, probs: [0.25, 0.25, 0.5] }),
    (x) => [0, 0.25, 0.5, 1][Math.floor(x)],
  ],
]) {
  test(`${path} draws from the distribution that stdlib's does`, (t) => {
    for (const library of [numlet, peer]) {
      const values = Array.from(draw(library(path))).sort((a, b) => a - b);
      t.equal(values.length, DRAWS);
      t.ok(values.every((x, i) => x === values[i + 1] || isNear((i + 1) / DRAWS, cdf(x), FARTHEST)));
    }
  });
}

/** test.distributions.ts, test.random.ts and test.models.ts have these. */
const ELSEWHERE = /^(stats\/base\/dists\/|random\/(base|array)\/|stats\/lowess$)/;

test('every one of the 300 is compared', (t) => {
  t.deepEqual(
    TOP.filter((path) => !covered.has(path) && !ELSEWHERE.test(path)),
    [],
  );
});
