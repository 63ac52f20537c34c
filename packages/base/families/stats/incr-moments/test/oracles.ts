// Exact references for the higher and the weighted moments.
import { exact, random, ratio, SCALE } from '@numlet/testing';

/** The values as integers, in the largest unit that is a power of two. */
function wholeNumbers(values) {
  if (values.every((value) => Number.isInteger(4 * value))) return values.map((value) => BigInt(4 * value));
  const whole = values.map(exact);
  const bits = whole.reduce((all, value) => all | value, 0n);
  return whole.map((value) => value / (bits & -bits));
}

/** The count, and the sums of the second to fourth powers of n times each deviation. */
function sumsOf(lane) {
  const whole = wholeNumbers(lane);
  const n = BigInt(lane.length);
  const total = whole.reduce((a, b) => a + b, 0n);
  let [m2, m3, m4] = [0n, 0n, 0n];
  for (const value of whole) {
    const d = n * value - total;
    const square = d * d;
    m2 += square;
    m3 += square * d;
    m4 += square * square;
  }
  return [n, m2, m3, m4];
}

const isDefined = (lane, fewest) =>
  lane.length >= fewest && lane.every(Number.isFinite) && lane.some((value) => value !== lane[0]);

function skewness(lane) {
  if (!isDefined(lane, 3)) return NaN;
  const [n, m2, m3] = sumsOf(lane);
  return (m3 < 0n ? -1 : 1) * Math.sqrt(ratio(n * n * (n - 1n) * m3 * m3, (n - 2n) ** 2n * m2 ** 3n));
}

function kurtosis(lane) {
  if (!isDefined(lane, 4)) return NaN;
  const [n, m2, , m4] = sumsOf(lane);
  return ratio((n - 1n) * (n * (n + 1n) * m4 - 3n * (n - 1n) * m2 * m2), (n - 2n) * (n - 3n) * m2 * m2);
}

export const SHAPES = { skewness, kurtosis };

/** After each value, for alpha = top / bottom: the weighted mean, that of the sizes, and the weighted variance. */
export function weightedMoments(stream, top, bottom) {
  let [unit, linear, sizes, squares] = [1n, 0n, 0n, 0n];
  return stream.map(exact).map((x, i) => {
    const [kept, added] = i === 0 ? [0n, 1n] : [BigInt(bottom - top), BigInt(top) * unit];
    if (i > 0) unit *= BigInt(bottom);
    linear = kept * linear + added * x;
    sizes = kept * sizes + added * (x < 0n ? -x : x);
    squares = kept * squares + added * x * x;
    const variance = ratio(squares * unit - linear * linear, (unit * SCALE) ** 2n);
    return { mean: ratio(linear, unit * SCALE), size: ratio(sizes, unit * SCALE), variance };
  });
}

/** Finite streams on which the textbook formulas fail, by name. */
export function hardLanes(length) {
  const rand = random(length);
  const noise = () => -Math.log(1 - rand());
  const shapes = {
    plain: noise,
    offset: () => 1e9 + noise(),
    trend: (i) => 1e12 + i + noise(),
    step: (i) => (i < 9 ? 0 : 1e9) + noise(),
    'first spike': (i) => (i === 0 ? 1e15 : noise()),
    'late spike': (i) => (i === length - 4 ? -1e15 : noise()),
    'last bit': () => 1 + Math.floor(noise()) * 2 ** -52,
  };
  return Object.entries(shapes).map(([name, shape]) => [name, Array.from({ length }, (_, i) => shape(i))]);
}

/** Finite streams whose fourth powers, or even differences, are out of range. */
export const EXTREME_LANES = [
  ...[5e-324, 1e-200, 1e-80, 1e80, 1e200, 1.9e307].map((scale) => [2, -5, 3, 0, 9, -9, 1].map((x) => x * scale)),
  [0, 0, 1e-300, 3e-300, 1e-100, 1, 1e100, -3e300, 2e300, 1],
  [1e29, 3e29, -2e29, 1e30, 2e30, 4e29, 5e30, 1],
];
