// Slow and obvious references, each for one lane of numbers.
import { exact, exactMean, exactSum, ratio, SCALE } from '@numlet/testing';

const plainSum = (lane) => lane.reduce((a, b) => a + b, -0);
/** Sums of these are exact in float64, which spares the tests most BigInt arithmetic. */
const isQuarter = (value) => Number.isInteger(4 * value) && Math.abs(value) <= 2 ** 32;

function total(lane, divisor, exactly) {
  if (!lane.every(Number.isFinite)) return plainSum(lane.filter((value) => !Number.isFinite(value)));
  return lane.every(isQuarter) ? plainSum(lane) / divisor : exactly(lane);
}

export const sum = (lane) => (lane.length > 0 ? total(lane, 1, exactSum) : 0);
export const mean = (lane) => total(lane, lane.length, exactMean);
export const min = (lane) => (lane.length > 0 ? lane.reduce((a, b) => Math.min(a, b)) : NaN);
export const max = (lane) => (lane.length > 0 ? lane.reduce((a, b) => Math.max(a, b)) : NaN);

export function variance(lane, correction = 1) {
  if (lane.length <= Math.max(correction, 0) || !lane.every(Number.isFinite)) return NaN;
  const [whole, unit] = lane.every(isQuarter) ? [(value) => BigInt(4 * value), 4n] : [exact, SCALE];
  const n = BigInt(lane.length);
  let [linear, squares] = [0n, 0n];
  for (const value of lane.map(whole)) {
    linear += value;
    squares += value * value;
  }
  return ratio(2n * (n * squares - linear * linear), n * BigInt(2 * (lane.length - correction)) * unit * unit);
}

export function median(lane) {
  if (lane.length === 0 || lane.some(Number.isNaN)) return NaN;
  const sorted = Float64Array.from(lane).sort();
  return mean([sorted[(lane.length - 1) >> 1], sorted[lane.length >> 1]]);
}

export const skipping =
  (oracle) =>
  (lane, ...rest) =>
    oracle(
      lane.filter((value) => !Number.isNaN(value)),
      ...rest,
    );

/** Extends a linear oracle to complex numbers. */
export const byParts = (oracle, lane) => ({ re: oracle(lane.map((z) => z.re)), im: oracle(lane.map((z) => z.im)) });
