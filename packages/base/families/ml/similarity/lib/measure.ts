// The distance between two points, from their differences in float64. measure.h gives the same bits.
// A point is `d` elements of x from `at`. The other, y, has been prepared.
import type { Floats } from './kernels.js';

export const METRICS = ['euclidean', 'sqeuclidean', 'cosine', 'manhattan', 'dot'] as const;
const EUCLIDEAN = 0;
export const SQEUCLIDEAN = 1;
const COSINE = 2;
const MANHATTAN = 3;
const DOT = 4;

/** The partial sums that a sum has. */
const WAYS = 8;

/** A lesser sum of squares may have lost to underflow. */
const LEAST_SQUARES = 1e-280;

/** 2^600 and its inverse. Not by `**`, which some engines round. */
const UP = 4.149515568880993e180;
const DOWN = 1 / UP;

/** Above this cosine, subtracting it from 1 would cancel. */
const SMALL_ANGLE = 0.9375;

// biome-ignore format: the partial sums, side by side
function squaredGaps(d: number, x: Floats, at: number, y: Floats, from: number): number {
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
  let i = at + 0, j = from + 0;
  for (const last = at + d - WAYS; i <= last; i += WAYS, j += WAYS) {
    const g0 = x[i] - y[j], g1 = x[i + 1] - y[j + 1], g2 = x[i + 2] - y[j + 2], g3 = x[i + 3] - y[j + 3];
    const g4 = x[i + 4] - y[j + 4], g5 = x[i + 5] - y[j + 5], g6 = x[i + 6] - y[j + 6], g7 = x[i + 7] - y[j + 7];
    s0 += g0 * g0; s1 += g1 * g1; s2 += g2 * g2; s3 += g3 * g3;
    s4 += g4 * g4; s5 += g5 * g5; s6 += g6 * g6; s7 += g7 * g7;
  }
  let sum = (s0 + s4 + (s2 + s6)) + (s1 + s5 + (s3 + s7));
  for (; i < at + d; i++, j++) sum += (x[i] - y[j]) * (x[i] - y[j]);
  return sum;
}

// biome-ignore format: the partial sums, side by side
function products(d: number, x: Floats, at: number, weight: number, y: Floats, from: number): number {
  let s0 = 0, s1 = 0, s2 = 0, s3 = 0, s4 = 0, s5 = 0, s6 = 0, s7 = 0;
  let i = at + 0, j = from + 0;
  for (const last = at + d - WAYS; i <= last; i += WAYS, j += WAYS) {
    s0 += x[i] * weight * y[j]; s1 += x[i + 1] * weight * y[j + 1];
    s2 += x[i + 2] * weight * y[j + 2]; s3 += x[i + 3] * weight * y[j + 3];
    s4 += x[i + 4] * weight * y[j + 4]; s5 += x[i + 5] * weight * y[j + 5];
    s6 += x[i + 6] * weight * y[j + 6]; s7 += x[i + 7] * weight * y[j + 7];
  }
  let sum = (s0 + s4 + (s2 + s6)) + (s1 + s5 + (s3 + s7));
  for (; i < at + d; i++, j++) sum += x[i] * weight * y[j];
  return sum;
}

const partial = /* @__PURE__ */ new Float64Array(WAYS);

/** The sum of the gaps (x byX - y byY) byGap: of their squares, or else of their magnitudes. */
// biome-ignore format: the two points, side by side
function scaledGaps(
  d: number, squared: boolean,
  x: Floats, at: number, byX: number,
  y: Floats, from: number, byY: number, byGap: number,
): number {
  const term = (j: number): number => {
    const gap = (x[at + j] * byX - y[from + j] * byY) * byGap;
    return squared ? gap * gap : Math.abs(gap);
  };
  const s = partial;
  const whole = d - (d % WAYS);
  for (let way = 0; way < WAYS; way++) {
    let own = 0;
    for (let j = way; j < whole; j += WAYS) own += term(j);
    s[way] = own;
  }
  let sum = s[0] + s[4] + (s[2] + s[6]) + (s[1] + s[5] + (s[3] + s[7]));
  for (let j = whole; j < d; j++) sum += term(j);
  return sum;
}

/** The length of x - weight y, given its plain sum of squares, which may have overflowed or underflowed. */
function root(squares: number, d: number, x: Floats, at: number, y: Floats, from: number, weight: number): number {
  if (squares < LEAST_SQUARES) return Math.sqrt(scaledGaps(d, true, x, at, 1, y, from, weight, UP)) * DOWN;
  if (squares < Infinity) return Math.sqrt(squares);
  return Math.sqrt(scaledGaps(d, true, x, at, DOWN, y, from, weight * DOWN, 1)) * UP;
}

/** The factor of a point's elements. For the cosine it gives length 1: it is 0 for a zero vector, and NaN if none does. */
export function weightOf(metric: number, d: number, x: Floats, at: number): number {
  if (metric !== COSINE) return 1;
  const length = root(products(d, x, at, 1, x, at), d, x, at, x, at, 0);
  if (length === 0) return 0;
  return length < Infinity && 1 / length < Infinity ? 1 / length : NaN;
}

/** The distance from x, of this weight, to y. A dot product is negated, so that less is always nearer. */
// biome-ignore format: the two points, side by side
export function distance(
  metric: number, d: number,
  x: Floats, at: number, weight: number,
  y: Float64Array, from: number,
): number {
  if (metric === MANHATTAN) return scaledGaps(d, false, x, at, 1, y, from, 1, 1);
  if (metric === SQEUCLIDEAN) return squaredGaps(d, x, at, y, from);
  if (metric === EUCLIDEAN) return root(squaredGaps(d, x, at, y, from), d, x, at, y, from, 1);
  const product = products(d, x, at, weight, y, from);
  if (metric === DOT) return 0 - product;
  // From a zero vector: 0 to another, and 1 to the rest.
  if (weight === 0) return Math.round(scaledGaps(d, true, x, at, 0, y, from, 1, 1));
  if (product > SMALL_ANGLE) return scaledGaps(d, true, x, at, weight, y, from, 1, 1) / 2;
  return product < -1 ? 2 : 1 - product;
}
