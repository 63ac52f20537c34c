// A piecewise line or cubic, as in src/curve.c.
import { addon } from './addon.js';

export interface Curve {
  /** At least two knots, which increase. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** The derivative at each knot. With none, the pieces are lines. */
  readonly slopes: Float64Array;
  /** Whether each piece lies between its ends. It is then held there against rounding too. */
  readonly isMonotone: boolean;
  /** The values before the first knot and after the last. */
  readonly below: number;
  readonly above: number;
}

/** A point takes about as long as this many products of a filter. */
const POINT_COST = 8;

/** So many intervals ahead are searched from the last one. */
const NEAR = 64;

/** The last interval that starts at or before a point within the knots. The search starts from the interval `last`. */
export function intervalOf(x: Float64Array, at: number, last: number): number {
  const end = x.length - 1;
  let low = last;
  if (at >= x[low] && low + 4 <= end && at < x[low + 4])
    return low + +(at >= x[low + 1]) + +(at >= x[low + 2]) + +(at >= x[low + 3]);
  if (at < x[low] || at > x[Math.min(low + NEAR, end)]) {
    // A far point is first sought where even knots would have it.
    low = Math.min(Math.floor(((at - x[0]) / (x[end] - x[0])) * end), end - 1);
  }
  let high = low + 1;
  for (let step = 1; at < x[low]; step *= 2) {
    high = low;
    low = Math.max(low - step, 0);
  }
  for (let step = 1; high < end && at >= x[high]; step *= 2) {
    low = high;
    high = Math.min(high + step, end);
  }
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (at >= x[middle]) low = middle;
    else high = middle;
  }
  return low;
}

/** The value, held between the ends of its piece. */
function held(value: number, y0: number, y1: number): number {
  const low = Math.min(y0, y1);
  const high = Math.max(y0, y1);
  // Comparisons keep the sign of a zero, as the kernel does.
  if (value < low) return low;
  if (value > high) return high;
  return value;
}

/** The point a fraction t of the way along a line, for t between 0 and 1. */
export function between(y0: number, y1: number, t: number): number {
  const rise = y1 - y0;
  return Number.isFinite(rise) ? held(y0 + t * rise, y0, y1) : (1 - t) * y0 + t * y1;
}

/** Piece i, a fraction t of the way along it, or beyond it. */
export function valueIn({ x, y, slopes }: Curve, i: number, t: number): number {
  const rise = y[i + 1] - y[i];
  // This form cannot overflow, and keeps the sign of an infinite end.
  if (!Number.isFinite(rise)) return (1 - t) * y[i] + t * y[i + 1];
  if (slopes.length === 0) return y[i] + t * rise;
  const width = x[i + 1] - x[i];
  const bend = (1 - t) * (width * slopes[i] - rise) - t * (width * slopes[i + 1] - rise);
  return y[i] + t * (rise + (1 - t) * bend);
}

/** The value at a point of the interval i. */
export function valueAt(curve: Curve, i: number, at: number): number {
  const { x, y } = curve;
  if (at === x[i]) return y[i];
  if (at === x[i + 1]) return y[i + 1];
  const value = valueIn(curve, i, (at - x[i]) / (x[i + 1] - x[i]));
  return curve.isMonotone ? held(value, y[i], y[i + 1]) : value;
}

/** Fills `out` with the values at some points. */
export function evaluate(curve: Curve, points: Float64Array, out: Float64Array): void {
  const { x, y, slopes, isMonotone, below, above } = curve;
  // biome-ignore format: the operands, side by side
  const done = addon.pick(POINT_COST * points.length)?.evaluate(
    x.length, x, 1, 0,
    y, 1, 0,
    slopes.length, slopes, 1, 0,
    points.length, points, 1, 0,
    out, 1, 0,
    +isMonotone, below, above,
  );
  if (done) return;
  const [first, last] = [x[0], x[x.length - 1]];
  for (let k = 0, i = 0; k < points.length; k++) {
    const at = points[k];
    if (at >= first && at <= last) out[k] = valueAt(curve, (i = intervalOf(x, at, i)), at);
    else out[k] = at < first ? below : at > last ? above : NaN;
  }
}
