import lstsq from '@numlet/linalg-lstsq';
import { close, fc, property, same, test, testBackends, throws } from '@numlet/testing';
import {
  cases,
  distance,
  EPSILON,
  KINDS,
  matrix,
  peak,
  reader,
  rows,
  scaled,
  size,
  small,
  times,
  transposed,
  uniform,
  withSpectrum,
} from '../../../base/families/linalg/linalg/test/matrices.ts';
import { exactFit, integers, worstError } from '../../../base/families/linalg/linalg/test/rational.ts';
import { testRefusals, testViews } from '../../../base/families/linalg/linalg/test/views.ts';

const columnsOf = (A) =>
  Array.from({ length: A.shape[1] }, (_, j) => integers(matrix(A.shape[0], 1, (i) => A.get(i, j)).data));

const noise = reader(uniform(3000, 4));

const HARD = Object.entries({
  Hilbert: KINDS.Hilbert(17, 10),
  'square Hilbert': KINDS.Hilbert(9, 9),
  'powers of years': matrix(31, 5, (i, j) => (1990 + i) ** j),
  'a condition number of 1e13': withSpectrum(14, 6, (i) => 10 ** (-2.6 * i)),
  'columns in wild units': matrix(9, 4, (i, j) => (1 + 1e-7 * noise(i, j)) * 10 ** (100 * j - 150)),
}).flatMap(([label, A]) =>
  // A residual as large as b, and one at the level of rounding.
  [uniform(A.shape[0], 1).data, times(A, uniform(A.shape[1], 1)).data.map((x) => x / peak(A))].map((b) => ({
    label,
    A,
    b,
    ...exactFit(columnsOf(A), integers(b)),
  })),
);

testBackends('lstsq agrees with exact arithmetic on ill-conditioned problems', (t) => {
  for (const { label, A, b, ...expected } of HARD) {
    const { x, rank, residual } = lstsq(A, b);
    t.equal(rank, A.shape[1], label);
    // Where rounding b alone makes an element, the limit of doubled precision is a few epsilon of it.
    t.ok(worstError(x.data, expected.x) <= 1e-14, `${label}: ${worstError(x.data, expected.x)}`);
    close(t, residual, expected.residual, 1e-13 * expected.residual, label);
  }
});

const TALL = matrix(9001, 3, (i, j) => [1, 1.7e9 + i, 1.7e9 + i + (i % 7)][j]);
const TALL_SIDES = matrix(9001, 2, (i, j) => ((i * i) % 11) * 1000 ** j);
const TALL_FITS = columnsOf(TALL_SIDES).map((b) => exactFit(columnsOf(TALL), b));

testBackends('lstsq is as accurate over several blocks of rows, and for each column of b', (t) => {
  const { x, residual } = lstsq(TALL, TALL_SIDES);
  for (const [j, expected] of TALL_FITS.entries()) {
    t.ok(
      worstError(
        [0, 1, 2].map((i) => x.get(i, j)),
        expected.x,
      ) <=
        4 * EPSILON,
    );
    close(t, residual.get(j), expected.residual, 1e-13 * expected.residual);
  }
});

const CASES = cases();

testBackends('lstsq leaves a residual that is orthogonal to the columns, for any shape and rank', (t) => {
  for (const [k, { A, m, n, label }] of CASES.entries()) {
    const b = uniform(m, [1, 2, 1, 0][k % 4]);
    const { x, rank } = lstsq(A, b);
    same(t, x.shape, [n, b.shape[1]]);
    const [fitted, unit] = [reader(times(A, x)), scaled(A, 1 / (size(A) || 1))];
    const residual = matrix(m, b.shape[1], (i, j) => b.get(i, j) - fitted(i, j));
    small(t, peak(times(transposed(unit), residual)), Math.max(m, n), size(A) * size(x) + size(b), label);
    const known = { random: n, zeros: 0, ones: 1, 'of low rank': Math.ceil(n / 3) }[
      /\d ([a-z ]+)(,|$)/.exec(label.replace(' by', ''))?.[1]
    ];
    if (known !== undefined) t.equal(rank, Math.min(m, n, known), label);
  }
});

testBackends('lstsq gives the solution of least norm', (t) => {
  const expected = [-0.18126520681265207, 0.3734793187347932, 0.1922141119221411];
  for (const scale of [1, 2 ** -500, 2 ** 500]) {
    const A = rows('1 2 3; 4 5 9; 7 8 15; 2 1 3; 3 7 10').map((row) => row.map((x) => x * scale));
    const { x, rank } = lstsq(A, [1, 2, 4, 3, 5]);
    t.equal(rank, 2);
    t.ok(
      worstError(
        x.data.map((value) => value * scale),
        expected,
      ) < 1e-14,
    );
  }
  t.ok(worstError(lstsq([[1, 2, 2000]], [4000005]).x.data, [1, 2, 2000]) < 1e-12);
  t.ok(worstError(lstsq(rows('1e-20 0; 1e-20 0'), [1, 3]).x.data, [2e20, 0]) < 1e-15);
  // A combination of the rows is orthogonal to the null space.
  const wide = uniform(20, 45);
  const least = times(transposed(wide), uniform(20, 1));
  small(t, distance(lstsq(wide, times(wide, least)).x, least), 45, peak(least), 'a wide matrix');
  t.equal(lstsq(KINDS.zeros(2, 0), [3, 4]).residual, 25);
});

// An intercept beside a full set of dummies, and timestamps.
const TRAP = matrix(3000, 4, (i, j) => [1, i % 2, 1.7e9 + 100 * i, 1 - (i % 2)][j]);
const TRAP_SIDE = matrix(3000, 1, (i) => i / 100 + noise(i, 0)).data;
const TRAP_FIT = exactFit(columnsOf(TRAP).slice(0, 3), integers(TRAP_SIDE));

testBackends('one dependent column does not cost lstsq the small columns beside a large one', (t) => {
  const { x, rank, residual } = lstsq(TRAP, TRAP_SIDE);
  const [intercept, odd, slope, even] = x.data;
  t.equal(rank, 3);
  t.ok(worstError([intercept + even, odd - even, slope], TRAP_FIT.x) < 1e-8, 'what the data determine');
  // The singular values that are kept span a ratio of 2.7e13.
  close(t, intercept - odd - even, 0, 2.7e13 * EPSILON * size(x), 'the part in the null space');
  close(t, residual, TRAP_FIT.residual, 1e-12 * residual);
  const twice = matrix(3000, 3, (i, j) => (j ? (1.7e9 + 100 * i) / (2 * j + 1) : 1));
  t.equal(lstsq(twice, TRAP_SIDE).rank, 2);
});

testBackends('rcond cuts the singular values of A as it is', (t) => {
  const A = rows('1 0; 0 1e-20; 0 0');
  const fit = (options) => (({ x, rank, residual }) => [...x.data, rank, residual])(lstsq(A, [1, 2, 3], options));
  same(t, fit(), [1, 2e20, 2, 9]);
  same(t, fit({ rcond: 0 }), [1, 2e20, 2, 9]);
  same(t, fit({ rcond: 0.5e-20 }), [1, 2e20, 2, 9]);
  same(t, fit({ rcond: 1e-10 }), [1, 0, 1, 13]);
  same(t, fit({ rcond: 1 }), [0, 0, 0, 14]);
  t.equal(
    lstsq(
      withSpectrum(12, 8, (i) => 10 ** -i),
      uniform(12, 1),
      { rcond: 3e-5 },
    ).rank,
    5,
  );
});

test('lstsq recovers integer solutions exactly, zeros included', (t) => {
  const A = matrix(12, 4, (i, j) => (i + 3) ** j);
  const claim = fc.property(fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 4, maxLength: 4 }), (x) =>
    lstsq(
      A,
      times(
        A,
        matrix(4, 1, (i) => x[i]),
      ).data,
    ).x.data.every((value, i) => value === x[i]),
  );
  property(t, claim);
});

testViews('lstsq', (A) => [lstsq(A, A).x]);
testRefusals('lstsq', (A) => lstsq(A, new Array(A?.shape?.[0] ?? 1).fill(1)), false);

test('lstsq names what is wrong with b, and with options', (t) => {
  throws(t, () => lstsq([[1]], [1, 2]), RangeError, /b must have as many rows as A/);
  throws(t, () => lstsq([[1]], [[1, null]]), RangeError, 'lstsq: b[0][1] must be finite, but is NaN');
  throws(t, () => lstsq([[1]], [1], 1e-9), TypeError, /options must be an object/);
  throws(t, () => lstsq([[1]], [1], { cond: 1e-9 }), TypeError, /use rcond/);
  throws(t, () => lstsq([[1]], [1], { rcond: null }), TypeError, /rcond must be a number/);
  for (const rcond of [-1, NaN, Infinity]) throws(t, () => lstsq([[1]], [1], { rcond }), RangeError, /rcond must be/);
  throws(t, () => lstsq([[1e-300]], [1e300]), RangeError, /overflows/);
});
