// The function as the methods see it: counted, bounded, and with differences for its slopes.
import { type Box, clampTo, offsetsIn, Stop } from '@numlet/base-solving';

/** About the cube root of the rounding unit, which suits a central difference. */
export const STEP = 6e-6;

export class Objective {
  evaluations = 0;
  /** The best point so far, and its value. */
  x: Float64Array;
  value = Infinity;
  /** The greatest finite size of a value at the start or at a best point. */
  private height = 0;
  /** The last difference step of each variable, and the curvature that it showed, or 0. */
  readonly steps: Float64Array;
  readonly curvatures: Float64Array;
  /** How many variables had a NaN on one side, at the last differences. */
  blocked = 0;
  private readonly ratios: Float64Array;

  constructor(
    private readonly f: (x: Float64Array) => number,
    start: Float64Array,
    readonly box: Box,
    private readonly maxEvaluations: number,
  ) {
    this.x = start;
    this.steps = start.map((x) => STEP * (Math.abs(x) || 1));
    this.curvatures = new Float64Array(start.length);
    this.ratios = new Float64Array(start.length).fill(1);
  }

  /** NaN counts as Infinity, so that the methods back away from it. */
  at(x: Float64Array): number {
    if (this.evaluations >= this.maxEvaluations)
      throw new Stop(`found no minimum in ${this.maxEvaluations} evaluations`);
    this.evaluations++;
    const value = this.f(x);
    if (value < this.value) {
      [this.x, this.value] = [x.slice(), value];
      this.height = Math.max(this.height, Math.abs(value));
      if (value < -1e300 || x.some((part) => Math.abs(part) > 1e300))
        throw new Stop('f falls without end, so it has no minimum');
    }
    return Number.isNaN(value) ? Infinity : value;
  }

  /** x + share * way, brought within the bounds. */
  moved(x: Float64Array, way: Float64Array, share: number): Float64Array {
    const next = new Float64Array(x.length);
    for (let i = 0; i < x.length; i++)
      next[i] = clampTo(this.box, i, Math.min(Math.max(x[i] + share * way[i], -1e305), 1e305));
    return next;
  }

  /** The gradient at x, whose value is given, by differences. */
  differences(x: Float64Array, value: number): Float64Array {
    const moved = x.slice();
    this.blocked = 0;
    return x.map((_, i) => this.slope(moved, i, value));
  }

  /** The step is relative to the variable, by a ratio that shrinks where f bends within it, and grows where f cannot feel it. */
  private slope(x: Float64Array, i: number, value: number): number {
    const centre = x[i];
    const sample = (offset: number): [offset: number, slope: number] => {
      x[i] = clampTo(this.box, i, centre + offset);
      const taken = x[i] - centre;
      const rise = this.at(x) - value;
      x[i] = centre;
      return [taken, rise / taken];
    };
    const usual = STEP * Math.abs(centre) || this.steps[i];
    let step = usual * Math.min(this.ratios[i], 1);
    if (this.ratios[i] > 1) step = Math.max(step, this.steps[i] / 2);
    let slope = 0;
    this.curvatures[i] = 0;
    for (let tries = 0, trend = 0; tries < 12 && this.box.low[i] < this.box.high[i]; tries++) {
      const [[a, toA], [b, toB]] = offsetsIn(this.box, i, centre, step).map(sample);
      const canShrink = trend <= 0 && step > 1e-13 * Math.abs(centre);
      const bend = Math.abs(toA - toB) * step;
      const isBent = !(bend <= 1e-3 * Math.max(Math.abs(value), 1e-6 * this.height));
      if (isBent && trend > 0) break;
      this.steps[i] = step;
      if (Number.isFinite(bend)) {
        slope = (toA * b - toB * a) / (b - a);
        this.curvatures[i] = bend > 1e-14 * Math.abs(value) ? (2 * (toA - toB)) / (a - b) : 0;
      } else if (!canShrink || tries === 11) {
        // The edge of f's domain acts as a bound.
        const [way, inward] = Number.isFinite(toA) ? [a, toA] : [b, toB];
        slope = Number.isFinite(inward) && way * inward < 0 ? inward : 0;
        this.blocked += +(slope === 0);
      }
      const isFaint = Math.max(Math.abs(toA), Math.abs(toB)) * step <= 1e-12 * Math.abs(value);
      if (isBent && canShrink) [step, trend] = [step / 64, -1];
      else if (isFaint && trend >= 0) [step, trend] = [step * (toA === 0 && toB === 0 ? 1024 : 16), 1];
      else break;
    }
    // If no step had any effect, the next search starts afresh.
    if (slope === 0 && this.curvatures[i] === 0) this.steps[i] = usual;
    this.ratios[i] = this.steps[i] / usual;
    return slope;
  }
}
