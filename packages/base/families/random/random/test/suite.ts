import { accessor, same, type Test, test, throws } from '@numlet/testing';
import generators from '../../generators/test/fixtures/streams.json' with { type: 'json' };
import variates from '../../variates/test/fixtures/streams.json' with { type: 'json' };
import basic from './fixtures/streams.json' with { type: 'json' };

const streams = { ...basic, ...variates, ...generators };

export const draws = (next: () => number, count: number): number[] => Array.from({ length: count }, () => next());

/** A generator that yields these values in turn, for ever. */
export function cycle(values: readonly number[], properties = {}) {
  let i = 0;
  return Object.assign(() => values[i++ % values.length], properties);
}

function hashOf(values: Iterable<number>): number {
  const view = new DataView(new ArrayBuffer(8));
  let hash = 0;
  for (const value of values) {
    view.setFloat64(0, value);
    hash = ((hash * 31 + view.getUint32(0)) * 31 + view.getUint32(4)) % 2 ** 32;
  }
  return hash;
}

/** The fixtures come from a separate implementation, in Python. A failure here is a broken promise: never update them. */
export function testStreams(
  name: string,
  key: string,
  sample: (params: number[], seed, count: number) => ArrayLike<number>,
): void {
  test(`${name}: a seed gives the pinned stream`, (t) => {
    for (const { seed, params, first, hash } of streams[key]) {
      const values = Array.from(sample(params, seed, streams.count));
      same(t, values.slice(0, first.length), first);
      t.equal(hashOf(values), hash);
    }
  });
}

/** `make(options)` gives a generator, and `next(generator)` its next value. */
export function testSeeding(name: string, make, next): void {
  const run = (generator): number[] => draws(() => next(generator), 40);

  test(`${name}: seed and state replay a stream`, (t) => {
    const generator = make();
    const start = run(generator);
    same(t, run(make({ seed: generator.seed })), start, 'an unseeded generator shows its seed');
    t.notDeepEqual(make().seed, generator.seed);

    const { state } = generator;
    const rest = run(generator);
    t.notDeepEqual(rest, start);
    same(t, run(make({ state, seed: 1 })), rest, 'state wins over seed');
    for (const other of [generator, make({ seed: 5 })]) {
      other.state = state;
      same(t, run(other), rest, 'state can be assigned');
      same(t, other.seed, generator.seed, 'and brings its seed');
    }
    const five = make({ seed: 5 });
    t.deepEqual([[...five.seed], five.seedLength, five.stateLength, five.byteLength], [[5], 1, 6, 24]);
  });

  test(`${name}: with copy false, generators share a state`, (t) => {
    const { state } = make({ seed: 9 });
    const [x, y, alone] = [make({ state, copy: false }), make({ state, copy: false }), make({ state })];
    same(t, [...run(x), ...run(y)], [...run(alone), ...run(alone)]);
    x.state = make({ seed: 3 }).state;
    same(t, run(y), run(make({ seed: 3 })));
  });

  test(`${name}: bad seeds and states throw, by name`, (t) => {
    for (const seed of [0, -1, 0.5, NaN, '1', null, 1n, [], [1, -1], [0.5], {}])
      throws(t, () => make({ seed }), TypeError, /options\.seed/);
    for (const seed of [2 ** 32, [1, 2 ** 32]]) throws(t, () => make({ seed }), RangeError, /options\.seed/);
    throws(t, () => make({ state: [1, 1, 2, 3, 4, 5] }), TypeError, /options\.state must be a Uint32Array/);
    for (const words of [[], [1, 1, 2, 3, 4], [2, 1, 2, 3, 4, 5], [1, 0, 0, 0, 0, 5], [1, 3, 624, 7, 8, 9]]) {
      throws(t, () => make({ state: Uint32Array.from(words) }), RangeError, /options\.state is not a state/);
      throws(t, () => Object.assign(make(), { state: Uint32Array.from(words) }), RangeError, /state is not a state/);
    }
    throws(t, () => make({ copy: 1 }), TypeError, /options\.copy/);
    throws(t, () => make(null), TypeError, /options must be an object/);
  });
}

export function testPrng(name: string, make, next): void {
  test(`${name}: draws from a user's prng, and then has no state`, (t) => {
    const prng = make({ seed: 7 }).PRNG;
    const [own, borrowed] = [make({ seed: 7 }), make({ prng, seed: 1 })];
    same(
      t,
      draws(() => next(borrowed), 40),
      draws(() => next(own), 40),
    );
    for (const key of ['seed', 'seedLength', 'state', 'stateLength', 'byteLength']) t.equal(borrowed[key], null);
    t.equal(borrowed.PRNG, prng);
    throws(t, () => make({ prng: 1 }), TypeError, /options\.prng must be a function/);
    for (const bad of [-1, NaN, 10, '0']) {
      throws(
        t,
        () => next(make({ prng: cycle([bad], { MIN: 0, MAX: 9 }) })),
        RangeError,
        /the result of options\.prng/,
      );
    }
  });
}

const refused = (...lists: number[][]) => lists.map((params) => [params, TypeError]);
const outOfRange = (...lists: number[][]) => lists.map((params) => [params, RangeError]);

const ONE_POSITIVE = refused([0], [-1], [NaN]);
const TWO_POSITIVE = refused([0, 1], [1, -1], [NaN, 1], [1, NaN]);
const LOCATED = refused([0, 0], [0, -1], [NaN, 1], [0, NaN]);

/** Parameters that are numbers but describe no distribution, each with the error of a factory. */
export const INVALID = {
  uniform: [
    [[2, 1], RangeError],
    [[1, 1], RangeError],
    [[NaN, 1], TypeError],
    [[0, NaN], TypeError],
  ],
  discreteUniform: [
    [[2, 1], RangeError],
    [[0.5, 1], TypeError],
    [[0, Infinity], TypeError],
    [[0, 2 ** 53], RangeError],
  ],
  normal: [
    [[0, 0], TypeError],
    [[0, -1], TypeError],
    [[NaN, 1], TypeError],
    [[0, NaN], TypeError],
  ],
  bernoulli: [
    [[-0.1], TypeError],
    [[1.1], TypeError],
    [[NaN], TypeError],
  ],
  exponential: ONE_POSITIVE,
  lognormal: LOCATED,
  weibull: TWO_POSITIVE,
  gamma: TWO_POSITIVE,
  beta: TWO_POSITIVE,
  chisquare: ONE_POSITIVE,
  poisson: refused([-1], [NaN]),
  binomial: refused([-1, 0.5], [1.5, 0.5], [Infinity, 0.5], [3, -0.1], [3, 1.1], [3, NaN]),
  arcsine: [...refused([NaN, 1], [0, NaN]), ...outOfRange([1, 1], [2, 1])],
  betaprime: TWO_POSITIVE,
  cauchy: LOCATED,
  chi: ONE_POSITIVE,
  cosine: LOCATED,
  erlang: [...TWO_POSITIVE, ...refused([1.5, 1], [Infinity, 1])],
  f: TWO_POSITIVE,
  frechet: refused([0, 1, 0], [1, 0, 0], [NaN, 1, 0], [1, NaN, 0], [1, 1, NaN]),
  geometric: refused([-0.1], [1.1], [NaN]),
  gumbel: LOCATED,
  hypergeometric: [
    ...refused([5.5, 1, 1], [5, 1.5, 1], [5, 1, 1.5], [5, -1, 1], [5, 1, -1], [Infinity, 1, 1], [5, 1, NaN]),
    ...outOfRange([5, 6, 1], [5, 1, 6], [2 ** 53, 1, 1]),
  ],
  invgamma: TWO_POSITIVE,
  kumaraswamy: TWO_POSITIVE,
  laplace: LOCATED,
  levy: LOCATED,
  logistic: LOCATED,
  negativeBinomial: [...refused([0, 0.5], [NaN, 0.5], [1, NaN]), ...outOfRange([1, 0], [1, 1])],
  pareto1: TWO_POSITIVE,
  rayleigh: ONE_POSITIVE,
  t: ONE_POSITIVE,
  triangular: [...refused([NaN, 1, 0], [0, NaN, 0], [0, 1, NaN]), ...outOfRange([0, 1, 2], [0, 1, -1], [1, 0, 0.5])],
};

function checkParameters(t: Test, name: string, f, draw): void {
  for (const [params, error] of INVALID[name] ?? []) {
    t.equal(draw(params), NaN);
    throws(t, () => f.factory(...params), error, new RegExp(`^${name}: \\w+ must be`));
  }
  const { params } = streams[name][0];
  for (const i of params.keys()) {
    throws(t, () => draw(params.with(i, '1')), TypeError, /must be a number/);
    throws(t, () => f.factory(...params.with(i, '1'), {}), TypeError, /must be a number/);
  }
}

export function testScalar(name: string, f, NAME: string): void {
  const { params } = streams[name][0];
  testStreams(name, name, (given, seed, count) => draws(f.factory(...given, { seed }), count));
  testSeeding(
    name,
    (options) => f.factory(...params, options),
    (generator) => generator(),
  );
  testPrng(
    name,
    (options) => f.factory(options),
    (generator) => generator(...params),
  );

  test(`${name}: the function itself is a generator, and serialises`, (t) => {
    const { state } = f;
    const fixed = f.factory(...params, { state });
    t.deepEqual(JSON.parse(JSON.stringify(fixed)), {
      type: 'PRNG',
      name: NAME,
      state: { type: 'Uint32Array', data: [...state] },
      params,
    });
    same(
      t,
      draws(() => f(...params), 20),
      draws(fixed, 20),
    );
    t.equal(f.NAME, NAME);
    throws(t, () => f(...params, { seed: 1 }), TypeError, /one draw takes no seed/);
    t.equal(f.factory({ prng: f.PRNG }).toJSON(), null);
  });

  if (params.length === 0) return;
  test(`${name}: invalid parameters give NaN, and throw in a factory`, (t) =>
    checkParameters(t, name, f, (given) => f(...given)));
}

const FLOATS = { float64: Float64Array, float32: Float32Array, generic: Array };
const INTEGERS = {
  int32: Int32Array,
  int16: Int16Array,
  int8: Int8Array,
  uint32: Uint32Array,
  uint16: Uint16Array,
  uint8: Uint8Array,
  uint8c: Uint8ClampedArray,
};

export function testArray(name: string, f, integers: boolean): void {
  const { params } = streams[name][0];
  const label = `${name} array`;
  const fixed = (options = {}) => f.factory(...params, { seed: 1, ...options });
  testStreams(label, name, (given, seed, count) => f.factory({ seed })(count, ...given));
  testSeeding(
    label,
    (options) => f.factory(...params, options),
    (generator) => generator(1)[0],
  );
  testPrng(
    label,
    (options) => f.factory(options),
    (generator) => generator(1, ...params)[0],
  );

  test(`${label}: every dtype and every kind of output holds the same stream`, (t) => {
    for (const length of [0, 1, 1024, 2051]) {
      const expected = fixed()(length);
      for (const [dtype, Kind] of Object.entries(integers ? { ...FLOATS, ...INTEGERS } : FLOATS)) {
        const free = f.factory({ seed: 1, dtype: 'float32' });
        const results = [
          fixed({ dtype })(length),
          free(length, ...params, { dtype: { toString: () => dtype } }),
          fixed().assign(new Kind(length)),
        ];
        for (const out of results) {
          t.equal(out.constructor, Kind);
          same(t, out, Kind.from(expected), dtype);
        }
      }
      const data = new Array(length);
      const out = accessor(data);
      t.equal(f.factory({ seed: 1 }).assign(...params, out), out);
      same(t, data, expected, 'accessors');
    }
    const [whole, parts] = [f.factory({ state: f.state })(9, ...params), [...f(4, ...params), ...f(5, ...params)]];
    same(t, parts, whole, 'calls go on from each other');
  });

  test(`${label}: bad arguments throw, and the generator does not move`, (t) => {
    const { state } = f;
    checkParameters(t, name, f, (given) => f(1, ...given)[0]);
    for (const length of [-1, 0.5, '1', undefined]) throws(t, () => f(length, ...params), TypeError, /length must/);
    throws(t, () => f(2 ** 53, ...params), RangeError, /length must be small enough/);
    throws(t, () => f(1e9, ...params, { dtype: 'generic' }), RangeError, /length must be small enough/);
    for (const dtype of ['complex128', 'toString', null, integers ? 'bool' : 'int32']) {
      throws(t, () => f(1, ...params, { dtype }), TypeError, /options\.dtype must/);
      throws(t, () => f.factory({ dtype }), TypeError, /options\.dtype must/);
    }
    for (const out of [3, 'abc', new BigInt64Array(1)])
      throws(t, () => f.assign(...params, out), TypeError, /out must/);
    for (const [given, error] of integers ? INVALID[name] : [])
      throws(t, () => f(1, ...given, { dtype: 'int32' }), error);
    same(t, f.state, state);
  });
}

/** Pearson's statistic for equally likely cells lies within five standard deviations of its mean. */
export function checkEven(t: Test, cells: readonly number[], count: number, label: string): void {
  const tally = new Array(count).fill(0);
  for (const cell of cells) tally[cell]++;
  const each = cells.length / count;
  const statistic = tally.reduce((sum, n) => sum + (n - each) ** 2 / each, 0);
  t.ok(tally.length === count && statistic < count - 1 + 5 * Math.sqrt(2 * (count - 1)), `${label}: ${statistic}`);
}
