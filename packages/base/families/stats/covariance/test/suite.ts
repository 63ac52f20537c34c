import { setThreads } from '@numlet/base-native';
import array from '@numlet/ndarray-array';
import zeros from '@numlet/ndarray-zeros';
import { exact, random, ratio, SCALE, same, test, testBackends, throws } from '@numlet/testing';
import { pick, REAL_DTYPES, randomValue, randomView, valuesOf } from '@numlet/testing/ndarray';
import { EXTREME_LANES, hardLanes } from '../../incr-moments/test/oracles.ts';

const u = 2 ** -53;

/** Integers, and how many of them make 1. */
function inUnits(values) {
  if (values.every((value) => Number.isInteger(4 * value))) return [values.map((value) => BigInt(4 * value)), 4n];
  const whole = values.map(exact);
  const bits = whole.reduce((all, value) => all | value, SCALE);
  return [whole.map((value) => value / (bits & -bits)), SCALE / (bits & -bits)];
}

/** By exact arithmetic: the correlation, the covariance, and the product of the standard deviations. */
export function exactPair(x, y, { skipNaN = false, correction = 1 } = {}) {
  const isKept = (_, i) => !(skipNaN && (Number.isNaN(x[i]) || Number.isNaN(y[i])));
  const sides = [x.filter(isKept), y.filter(isKept)];
  const n = BigInt(sides[0].length);
  if (n === 0n || !sides.every((side) => side.every(Number.isFinite))) return { pcorr: NaN, covariance: NaN };
  const [[a, unitA], [b, unitB]] = sides.map(inUnits);
  const sum = (values) => values.reduce((total, value) => total + value, 0n);
  const products = (p, q) => n * sum(p.map((value, i) => value * q[i])) - sum(p) * sum(q);
  const [xx, yy, xy] = [products(a, a), products(b, b), products(a, b)];
  const pcorr = xx * yy > 0n ? (xy < 0n ? -1 : 1) * Math.sqrt(ratio(xy * xy, xx * yy)) : NaN;
  if (n <= correction) return { pcorr, covariance: NaN };
  const divisor = n * (n - BigInt(correction)) * unitA * unitB;
  const root = (value) => 1n << BigInt(value.toString(2).length >> 1);
  // An estimate that is too small by at most a factor of 2 serves for a bound.
  const stdevs = xx * yy > 0n ? ratio(root((xx * yy) >> 1n), divisor) : 0;
  return { pcorr, covariance: ratio(xy, divisor), stdevs };
}

const rowsOf = (columns) => columns[0].map((_, i) => columns.map((column) => column[i]));

export function testMatrix(f) {
  const isCorrelation = f.name === 'pcorrmat';

  /** A case holds what its columns should give, for every `step`th pair. */
  function caseOf(label, X, options, step = 1) {
    const [N, P] = X.shape;
    const all = valuesOf(X);
    const columns = Array.from({ length: P }, (_, j) => Array.from({ length: N }, (_, i) => all[i * P + j]));
    const pairs = [];
    for (let k = 0; k < P * P; k += step) {
      const [i, j] = [Math.floor(k / P), k % P];
      if (i > j && step === 1) continue;
      const { pcorr, covariance, stdevs } = exactPair(columns[i], columns[j], options);
      const bound = (N + 16) * u * (isCorrelation ? 2 * (i !== j) : stdevs) + Number.MIN_VALUE;
      pairs.push({ i, j, expected: isCorrelation ? pcorr : covariance, bound });
    }
    return { label, X, options, pairs };
  }

  function check(t, { label, X, options, pairs }) {
    const P = X.shape[1];
    const { shape, dtype, data } = f(X, options);
    t.deepEqual([shape, dtype], [[P, P], 'float64'], label);
    const isWrong = ({ i, j, expected, bound }) =>
      !Object.is(data[i * P + j], expected) &&
      !(Number.isFinite(expected) && Math.abs(data[i * P + j] - expected) <= bound);
    t.equal(pairs.find(isWrong), undefined, label);
    same(
      t,
      data,
      data.map((_, k) => data[(k % P) * P + Math.floor(k / P)]),
      `${label}: symmetric`,
    );
    if (isCorrelation)
      t.notOk(
        data.some((r) => Math.abs(r) > 1),
        `${label}: in range`,
      );
  }

  /** The references cost more than the routine, and so are made once. */
  function testCases(name, make) {
    let cases = null;
    testBackends(`${f.name} ${name}`, (t) => {
      for (const each of (cases ??= make())) check(t, each);
    });
  }

  testCases('agrees with exact arithmetic on random views, dtypes, gaps and corrections', () => {
    const rand = random(3);
    return Array.from({ length: 60 }, (_, k) => {
      const dtype = k % 2 ? 'float64' : pick(rand, [...REAL_DTYPES, 'generic']);
      const rate = /float|generic/.test(dtype) && k % 3 === 0 ? 0.06 : 0;
      const value = () => (rand() < rate ? pick(rand, [NaN, NaN, NaN, NaN, Infinity]) : randomValue(rand, dtype));
      const shape = [pick(rand, [0, 1, 2, 3, 15, 16, 17, 35]), pick(rand, [0, 1, 2, 3, 4, 5, 9])];
      const options = { skipNaN: rand() < 0.6, correction: pick(rand, [undefined, 0, 2, -1]) };
      return caseOf(`${dtype} [${shape}]`, randomView(rand, dtype, shape, { value }), options);
    });
  });

  testCases('is right across its chunks, triangles and tiles', () => {
    const rand = random(4);
    return [
      [300, 130, 307],
      [9, 70, 13],
      [11_000, 3, 2],
      [7, 410, 101],
      [4500, 7, 3],
      // The most pieces, of two chunks each; and one piece of two chunks.
      [2301, 129, 1009],
      [300, 192, 1201],
    ].map(([N, P, step]) => {
      const data = Float64Array.from({ length: N * P }, () => 1e9 + Math.floor(100 * rand()));
      return caseOf(`${N} by ${P}`, array(data, { shape: [N, P] }), undefined, step);
    });
  });

  testBackends(`${f.name} gives the same bits on any number of threads`, (t) => {
    const X = array(Float64Array.from({ length: 4000 * 40 }, random(5)), { shape: [4000, 40] });
    const [alone, shared] = [1, 3].map((threads) => {
      setThreads(threads);
      return f(X).data;
    });
    setThreads();
    same(t, shared, alone);
  });

  testCases('is not disturbed by an offset, a spike, a scale or a constant column', () => {
    const hard = [...hardLanes(150).map(([, lane]) => lane), new Array(150).fill(0.1), new Array(150).fill(-1e308)];
    const extreme = EXTREME_LANES.map((lane, k) => lane.slice(0, 7).map((_, i) => lane[(i + k) % 7]));
    return [hard, extreme].flatMap((columns) => {
      const gappy = columns.map((column, j) => column.with(1 + (j % 4), NaN));
      return [caseOf('whole', array(rowsOf(columns))), caseOf('gaps', array(rowsOf(gappy)), { skipNaN: true })];
    });
  });

  test(`${f.name} takes nested arrays, leaves its input alone, and refuses bad input`, (t) => {
    const X = array([
      [1, 8],
      [2, NaN],
      [3, 1],
      [5, 2],
    ]);
    const rows = [
      [1, 8],
      [2, null],
      [3, 1],
      [5, 2],
    ];
    same(t, f(rows, { skipNaN: true }).data, f(X, { skipNaN: true }).data);
    same(t, X.data, [1, 8, 2, NaN, 3, 1, 5, 2]);
    throws(t, () => f(null), TypeError, new RegExp(`^${f.name}: X must be`));
    throws(t, () => f(zeros([2, 2], { dtype: 'complex128' })), TypeError, /the dtype of X/);
    for (const bad of [[1, 2], zeros([2, 2, 2])]) throws(t, () => f(bad), RangeError, /a variable in each column/);
    throws(t, () => f(zeros([0, 2 ** 17])), RangeError, /the shape of the result/);
    for (const options of [null, X, [1, 2], { skipNaN: 1 }, { correction: '0' }, { correction: NaN }])
      throws(t, () => f(X, options), TypeError);
    for (const name of ['ddof', 'rowvar', 'dim', 'skipna', 'skipNan', 'min_periods', 'aweights', 'method'])
      throws(t, () => f(X, { [name]: 1 }), TypeError, new RegExp(`there is no option ${name}`));
  });
}
