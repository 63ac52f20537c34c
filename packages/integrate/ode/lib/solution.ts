// The loop over steps, and the solution that it leaves.
import { Stop } from '@numlet/base-solving';
import type { Watch } from './events.js';
import { type Derivative, type Method, type Step, type Tolerance, valueIn } from './system.js';

/** Events are sampled at least so often in a step, and in the whole span. */
const SAMPLES_IN_STEP = 4;
const SAMPLES_IN_SPAN = 256;

/** A stiff system is given up if the explicit method would need more steps than this. */
const STIFF_STEPS = 50_000;

/** The numbers that the steps' polynomials may hold: 1 GB. */
const MAX_STORED = 2 ** 27;

export class Solution {
  readonly steps: Step[] = [];
  /** The time that it has reached. */
  t: number;
  y: Float64Array;
  readonly direction: number;

  constructor(
    private readonly t0: number,
    private readonly t1: number,
    y0: Float64Array,
  ) {
    [this.t, this.y, this.direction] = [t0, y0.slice(), t1 < t0 ? -1 : 1];
  }

  covers(t: number): boolean {
    return this.direction * (t - this.t0) >= 0 && this.direction * (this.t - t) >= 0;
  }

  at(t: number, out: Float64Array = new Float64Array(this.y.length)): Float64Array {
    const { steps, direction } = this;
    if (t === this.t) {
      out.set(this.y);
      return out;
    }
    let [low, high] = [0, steps.length - 1];
    if (direction * (t - steps[high].t) >= 0) low = high;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (direction * (t - steps[middle].t) >= 0) low = middle;
      else high = middle - 1;
    }
    return valueIn(steps[low], t, out);
  }

  integrate(f: Derivative, method: Method, tolerance: Tolerance, maxStep: number, watches: readonly Watch[]): void {
    const { t1, direction, steps } = this;
    const slope = new Float64Array(this.y.length);
    let next: Float64Array = new Float64Array(this.y.length);
    f(this.t, this.y, slope);
    if (!slope.every(Number.isFinite)) throw new Stop(`the derivative is not finite at the start, t = ${this.t}`);
    let length = this.firstLength(slope);
    let mayGrow = true;
    while (this.t !== t1) {
      const { t, y } = this;
      const shortest = Math.max(4 * Number.EPSILON * Math.abs(t), 1e-300);
      length = Math.max(Math.min(length, maxStep), shortest);
      const end = length >= Math.abs(t1 - t) ? t1 : t + direction * length;
      const h = end - t;
      const error = method.attempt(t, h, y, slope, next);
      const factor = Number.isNaN(error) ? 0.3 : Math.max(0.9 * error ** (-1 / method.order), 0.1);
      if (!(error <= 1)) {
        if (length <= shortest)
          throw new Stop(
            `no step is short enough at t = ${t}; the solution may be singular there, or leave the domain of f`,
          );
        [length, mayGrow] = [Math.abs(h) * factor, false];
        continue;
      }
      steps.push({ t, h, coefficients: method.accept(t, h, y, slope, next) });
      tolerance.note(end, next);
      [this.t, this.y, next] = [end, next, y];
      if (watches.length > 0 && this.endsAtEvent(watches, t, end)) return;
      if (method.isStiff && Math.abs((t1 - end) / h) > STIFF_STEPS)
        throw new Stop(`the system is stiff at t = ${end}; use method: 'stiff'`);
      if (5 * steps.length * y.length > MAX_STORED)
        throw new Stop(`the solution fills its memory at t = ${end}; integrate it in parts`);
      // A length that stays lets the implicit method keep its factors.
      if (factor < 1 || (mayGrow && factor > 1.1)) length = Math.abs(h) * Math.min(factor, 8);
      mayGrow = true;
    }
  }

  /** A small share of the span, and of the time in which any component would double. */
  private firstLength(slope: Float64Array): number {
    let length = 1e-4 * Math.abs(this.t1 - this.t0);
    for (const [i, value] of this.y.entries())
      if (value !== 0) length = Math.min(length, 0.01 * Math.abs(value / slope[i]));
    return length;
  }

  /** Looks for events in the last step. At a terminal one it cuts the solution there. */
  private endsAtEvent(watches: readonly Watch[], from: number, to: number): boolean {
    const count = Math.max(SAMPLES_IN_STEP, Math.ceil((SAMPLES_IN_SPAN * (to - from)) / (this.t1 - this.t0)));
    for (let k = 1; k <= count; k++) {
      for (const watch of watches) watch.advance(k === count ? to : from + (k / count) * (to - from));
      const ends = watches.filter(({ isTerminal, times }) => isTerminal && times.length > 0);
      if (ends.length === 0) continue;
      const end = this.direction * Math.min(...ends.map(({ times }) => this.direction * times[0]));
      [this.y, this.t] = [this.at(end), end];
      while (this.steps.length > 0 && this.direction * (this.steps[this.steps.length - 1].t - end) >= 0)
        this.steps.pop();
      return true;
    }
    return false;
  }
}
