import { setBackend } from '@numlet/base-native';
import ndarray from '@numlet/ndarray-ctor';
import { accessor, fc, property, random, SPECIALS, same, test, testBackends, throws } from '@numlet/testing';
import { foreign, lanePositions, pick, randomShape, randomView, valuesOf } from '@numlet/testing/ndarray';
import { agrees, exactWindows, hardStreams, isPaired } from '@numlet/testing/windows';

/** The tests of one routine. */
export function testMoving(name, routine, statistic) {
  const paired = isPaired(statistic);
  const corrected = /variance|stdev/.test(statistic);
  const inputs = (x, y) => (paired ? [x, y] : [x]);
  const call = (x, y, window, options) => routine(...inputs(x, y), window, options);
  const assign = (x, y, window, out, options) => routine.assign(...inputs(x, y), window, out, options);

  /** The exact results at every so many positions. */
  function expectations(x, y, window, { minCount = window, correction = 1 }, every = 1) {
    const at = exactWindows(statistic, x, paired ? y : x, { window, correction, gaps: true });
    return Array.from({ length: Math.ceil(x.length / every) }, (_, k) => {
      const exact = at(k * every);
      return { ...exact, i: k * every, value: exact.count < minCount ? NaN : exact.value };
    });
  }

  function firstFault(results, expected) {
    const fault = expected.find((exact) => !agrees(results[exact.i], exact));
    return fault && { actual: results[fault.i], ...fault };
  }

  let hardCases = null;
  testBackends(`${name} is within its bound of exact arithmetic on hard streams`, (t) => {
    hardCases ??= [1, 2, 3, 17, 1000].flatMap((W) => {
      const length = W < 1000 ? 9 * W + 40 : 3040;
      const ys = hardStreams(length, W + 1);
      const options = { minCount: W >> 1 };
      return Object.entries(hardStreams(length, W)).map(([kind, x]) => {
        const expected = expectations(x, ys[kind], W, options, W > 17 ? 9 : 1);
        return [`${kind}, W = ${W}`, [x, ys[kind], W, options], expected];
      });
    });
    for (const [label, args, expected] of hardCases) t.equal(firstFault(call(...args), expected), undefined, label);
  });

  testBackends(`${name} is right for any gaps, window, minCount and correction`, (t) => {
    const plain = fc.integer({ min: -999, max: 999 }).map((n) => 1e6 + n / 7);
    const number = fc.oneof(
      { arbitrary: plain, weight: 3 },
      fc.constantFrom(NaN, NaN, NaN, Infinity, -Infinity, 0, -0),
    );
    const claim = (pairs, window, least, correction) => {
      const [x, y] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
      const options = { minCount: least === undefined ? undefined : Math.min(least, window), correction };
      const results = call(x, y, window, options);
      return results.length === x.length && !firstFault(results, expectations(x, y, window, options));
    };
    const pairs = fc.array(fc.tuple(number, number), { maxLength: 30, size: 'max' });
    const windows = fc.constantFrom(1, 2, 3, 4, 7, 29, 2 ** 52);
    const corrections = fc.constantFrom(undefined, 0, 1.5, 2, -1);
    property(t, fc.property(pairs, windows, fc.constantFrom(undefined, 0, 1, 3), corrections, claim), 50);
  });

  let longCases = null;
  testBackends(`${name} gives the same bits on every back end, over tiles, threads and any magnitudes`, (t) => {
    longCases ??= [
      [140_003, 7, 0.02],
      [9000, 1024, 0.1],
      [14_000, 1025, 1e-4],
      [21_000, 2500, 0],
      [3000, 2999, 0.1],
      [2500, 2500, 0.1],
      [400, 3, 1],
    ].map(([N, W, trouble]) => {
      const next = random(W);
      const wild = () =>
        next() < 0.3 ? pick(next, SPECIALS) : (next() - 0.5) * 10 ** pick(next, [-160, -99, 99, 160, 308]);
      // Some cases have few gaps, as the kernels first try a way that assumes there are none.
      const value = () => (next() < trouble ? (W > 7 ? NaN : wild()) : next());
      return {
        args: [Float64Array.from({ length: N }, value), Float64Array.from({ length: N }, value), W, { minCount: 2 }],
      };
    });
    const results = longCases.map(({ args }) => call(...args));
    setBackend('js');
    for (const [i, each] of longCases.entries()) {
      each.expected ??= call(...each.args);
      same(t, results[i], each.expected, `W = ${each.args[2]}`);
    }
    setBackend();
  });

  testBackends(`${name} moves along any dimension of any view, as along each line alone`, (t) => {
    const next = random(3);
    for (let round = 0; round < 30; round++) {
      const shape =
        round < 4
          ? [
              [9, 37],
              [37, 9],
            ][round % 2]
          : randomShape(next, 1);
      const dim = Math.floor(next() * shape.length);
      const dtypes = round < 4 ? ['float64'] : ['float64', 'float64', 'float32', 'int16', 'bool'];
      const [x, y] = [0, 1].map(() => randomView(next, pick(next, dtypes), shape));
      const window = 1 + Math.floor(4 * next());
      const [xs, ys] = [valuesOf(x), valuesOf(y)];
      const expected = xs.slice();
      for (const line of lanePositions(shape, [dim]).lanes) {
        const [a, b] = [xs, ys].map((all) => line.map((i) => Number(all[i])));
        for (const [j, value] of call(a, b, window, { minCount: 1 }).entries()) expected[line[j]] = value;
      }
      const result = call(round % 3 ? x : foreign(x), y, window, {
        dim: dim - (round % 2) * shape.length,
        minCount: 1,
      });
      t.deepEqual([result.dtype, result.shape], ['float64', shape]);
      same(t, valuesOf(result), expected, `[${shape}] along ${dim}`);
      const out = randomView(next, 'float64', shape, { writable: true });
      t.equal(assign(x, y, window, out, { dim, minCount: 1 }), out);
      same(t, valuesOf(out), expected, 'assign');
    }
  });

  testBackends(`${name} gives many short lines the bits that each gets alone`, (t) => {
    const next = random(5);
    for (const [M, N, window] of [
      [8, 5, 5],
      [13, 23, 4],
      [91, 100, 25],
      [211, 701, 130],
    ]) {
      const [x, y] = [0, 1].map(() => Float64Array.from({ length: M * N }, () => (next() < 1e-3 ? NaN : next())));
      const expected = new Float64Array(M * N);
      for (let i = 0; i < M * N; i += N) expected.set(call(x.subarray(i, i + N), y.subarray(i, i + N), window), i);
      const [X, Y] = [x, y].map((data) => ndarray('float64', data, [M, N], [N, 1], 0, 'row-major'));
      same(t, call(X, Y, window).data, expected, `${M} lines of ${N}`);
    }
  });

  testBackends(`${name}.assign takes any container, and an output that overlaps the input`, (t) => {
    const [x, y] = [1, 2].map((seed) => Float64Array.from({ length: 200 }, random(seed)));
    const expected = call(x, y, 5);
    same(t, assign(accessor([...x]), [...y], 5, new Array(200)), expected);
    same(t, assign(x, y, 5, new Float32Array(200)), Float32Array.from(expected));
    for (const shift of [0, 3]) {
      const memory = Float64Array.from([...x, 0, 0, 0]);
      same(t, assign(memory.subarray(0, 200), y, 5, memory.subarray(shift, shift + 200)), expected);
    }
    const cell = new Float64Array(1);
    assign(x, y, 5, ndarray('float64', cell, [200], [0], 0, 'row-major'));
    t.equal(cell[0], expected[199]);
    const options = { minCount: 2 };
    same(
      t,
      call([1, null, 4, undefined, 9], [1, 2, 3, 4, 1], 3, options),
      call([1, NaN, 4, NaN, 9], [1, 2, 3, 4, 1], 3, options),
    );
  });

  test(`${name} refuses bad arguments before it writes`, (t) => {
    const [x, out] = [
      [1, 2, 3],
      [7, 7, 7],
    ];
    const refuses = (window, options, type, message) =>
      throws(t, () => assign(x, x, window, out, options), type, message);
    for (const window of [0, -1, 1.5, NaN, Infinity, '2', undefined]) {
      refuses(window, {}, TypeError, new RegExp(`^${name}: window must be a positive integer`));
    }
    refuses(2, 1, TypeError, /options must be an object/);
    refuses(2, { minCount: 0.5 }, TypeError, /minCount must be an integer/);
    for (const minCount of [-1, 3]) refuses(2, { minCount }, RangeError, /minCount must be from 0 to 2/);
    for (const dim of [1, -2]) refuses(2, { dim }, RangeError, /dim must be/);
    if (corrected) refuses(2, { correction: NaN }, TypeError, /correction must be a finite number/);
    for (const bad of [null, 'abc', 3]) {
      throws(t, () => assign(bad, x, 2, out), TypeError, /x must be an ndarray or an array-like/);
    }
    throws(t, () => assign(randomView(random(1), 'complex128', [3]), x, 2, out), TypeError, /dtype of x must be/);
    throws(t, () => assign(x, x, 2), TypeError, /out must be/);
    throws(t, () => assign(x, x, 2, new Int32Array(3)), TypeError, /dtype of out must be/);
    throws(t, () => assign([1], [1], 2, out), RangeError, /out must have shape/);
    if (paired) throws(t, () => assign(x, [1], 2, out), RangeError, /y must have shape/);
    const frozen = ndarray('generic', out, [3], [1], 0, 'row-major', { readonly: true });
    throws(t, () => assign(x, x, 2, frozen), TypeError, /read-only/);
    same(t, out, [7, 7, 7]);
  });
}
