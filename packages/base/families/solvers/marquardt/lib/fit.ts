import { clampTo, Stop } from '@numlet/base-solving';
import { dot, norm } from './columns.js';
import { differentiate, type Problem } from './problem.js';
import { type Columns, dampedSolver, factor, times } from './triangle.js';

/** How far along a step the residuals' curvature is sampled. */
const PROBE = 0.1;
/** A step is refused if its bend is more than this share of it. */
const MAX_BEND = 0.75;
const MAX_ITERATIONS = 1000;

/** The iteration. Its fields hold the best point so far, also when it stops early. */
export class Fit {
  r: Float64Array;
  cost: number;
  /** R of the Jacobian's QR, at or very near `params`. */
  triangle: Columns = [];
  /** The length of each column of the Jacobian, and the greatest that it has had. */
  norms: number[] = [];
  private readonly peaks: number[];
  private readonly columns: Columns;
  private reflect: (y: Float64Array) => void = () => {};
  /** The residuals, times Q's transpose. */
  private projected: Float64Array;
  private spare: Float64Array;
  /** Of the terms whose differences are the residuals, and so of their rounding. */
  private magnitude: number;
  private floor?: number;

  constructor(
    private readonly problem: Problem,
    public params: Float64Array,
  ) {
    const vector = (): Float64Array => new Float64Array(problem.length);
    [this.r, this.projected, this.spare] = [vector(), vector(), vector()];
    this.columns = Array.from(params, vector);
    this.peaks = Array.from(params, () => 0);
    this.cost = this.magnitude = NaN;
  }

  run(): void {
    this.cost = this.costAt(this.params, this.r);
    if (!Number.isFinite(this.cost)) throw new Stop('the sum of squares is not finite at the start');
    this.magnitude = Math.sqrt(this.cost);
    this.linearise();
    const hasEnded = this.descend(true);
    // A parameter's size says little if it is far from 0 for its effect, or near it. Then the effects give the scales.
    if (!(hasEnded && this.isStationary()) && !this.descend(false) && !this.isStationary())
      throw new Stop('the sum of squares still falls after many steps; it may have no minimum');
    this.polish();
    if (!this.isStationary())
      throw new Stop(
        'no step lowers the sum of squares, though its slope is not 0; check the derivatives, or try another start',
      );
    const lost = this.norms.findIndex((_, j) => this.isLost(j));
    if (lost >= 0 && Math.sqrt(this.cost) > 1e-12 * this.magnitude)
      throw new Stop(`parameter ${lost} has no effect at ${this.params[lost]}; try another start`);
  }

  private costAt(params: Float64Array, out: Float64Array): number {
    this.problem.residuals(params, out);
    return dot(out, out);
  }

  private moved(step: Float64Array, share = 1): Float64Array {
    return this.params.map((x, j) => clampTo(this.problem.box, j, x + share * step[j]));
  }

  /** Takes the point whose residuals are in `spare`. */
  private accept(params: Float64Array, cost: number): void {
    [this.params, this.cost, this.r, this.spare] = [params, cost, this.spare, this.r];
    this.linearise();
  }

  private linearise(): void {
    const { problem, params, columns, r } = this;
    problem.jacobian?.(params, columns);
    this.norms = columns.map((column, j) => {
      const given = problem.jacobian ? norm(column) : NaN;
      if (Number.isFinite(given)) return given;
      differentiate(problem, params, r, j, this.magnitude, column);
      return norm(column);
    });
    for (const [j, length] of this.norms.entries()) this.peaks[j] = Math.max(this.peaks[j], length);
    // It has a floor, or a fit to zeros would chase them for ever.
    this.floor ??= 1e-16 * this.magnitude;
    this.magnitude =
      this.floor + Math.sqrt(this.cost) + Math.max(...this.norms.map((length, j) => length * Math.abs(params[j])));
    ({ triangle: this.triangle, reflect: this.reflect } = factor(columns));
    this.projected.set(r);
    this.reflect(this.projected);
  }

  private isLost(j: number): boolean {
    const { low, high } = this.problem.box;
    const effect = this.norms[j] * Math.abs(this.params[j]);
    const isFree = low[j] < this.params[j] && this.params[j] < high[j];
    return isFree && this.norms[j] <= 1e-9 * this.peaks[j] && effect <= 1e-9 * Math.sqrt(this.cost);
  }

  /** The damped step and its solver. A parameter is held if it lies on a bound and the slope or the step leads beyond. */
  private stepFor(damping: number[]): [Float64Array, (b: Float64Array) => Float64Array] {
    const { low, high } = this.problem.box;
    const leaves = (j: number, way: number): boolean =>
      way < 0 ? this.params[j] <= low[j] : way > 0 && this.params[j] >= high[j];
    for (const [j, column] of this.triangle.entries()) {
      const slope = dot(this.projected.subarray(0, j + 1), column);
      if (leaves(j, -slope) || this.norms[j] === 0) damping[j] = Infinity;
    }
    for (;;) {
      const solve = dampedSolver(this.triangle, damping);
      const step = solve(this.projected);
      const held = step.findIndex((way, j) => leaves(j, way));
      if (held < 0) return [step, solve];
      damping[held] = Infinity;
    }
  }

  /** Gauss and Newton's step, damped only where the Jacobian's own errors could steer it. */
  private fullStep(least = this.problem.jacobian ? 1e-13 : 1e-9): Float64Array {
    return this.stepFor(this.norms.map((length) => least * length))[0];
  }

  /** By how much a step changes the residuals, to first order. */
  private effectOf(step: Float64Array): number {
    return norm(times(this.triangle, step));
  }

  private isStationary(): boolean {
    const [length, rounding] = [Math.sqrt(this.cost), 1e-13 * this.magnitude];
    // Where the Jacobian is singular at the minimum the full step is no guide, and the slope itself is tested.
    return (
      this.effectOf(this.fullStep(1e-7)) <= 1e-4 * length + rounding || this.effectOf(this.fullStep(1)) <= 1e-7 * length
    );
  }

  /** Bends a step along the residuals' curvature. It returns false if that is too great for the step to be trusted. */
  private accelerate(step: Float64Array, solve: (b: Float64Array) => Float64Array, weights: number[]): boolean {
    const { params, spare, projected } = this;
    const probe = this.moved(step, PROBE);
    const linear = times(
      this.triangle,
      probe.map((x, j) => x - params[j]),
    );
    // The curvature of so small a step is lost in rounding.
    if (norm(linear) < 1e-9 * this.magnitude) return true;
    this.problem.residuals(probe, spare);
    this.reflect(spare);
    const bend = solve(
      linear.map((change, i) => (2 / PROBE ** 2) * (i < spare.length ? spare[i] - projected[i] - change : 0)),
    );
    const [bent, straight] = [bend, step].map((x) => norm(x.map((part, j) => part * weights[j])));
    for (let j = 0; j < step.length; j++) step[j] += bend[j] / 2;
    return bent <= MAX_BEND * straight;
  }

  /** Takes damped steps until the sum of squares can tell no more, and returns whether it has got there. */
  private descend(bySize: boolean): boolean {
    let sizes = this.params.map(Math.abs);
    let damping = NaN;
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const length = Math.sqrt(this.cost);
      if (this.effectOf(this.fullStep()) <= 1e-6 * length + 1e-15 * this.magnitude) return true;
      // A size falls only by degrees, so that a parameter can pass through 0.
      sizes = sizes.map((size, j) => Math.max(0.5 * size, Math.abs(this.params[j])));
      // A parameter at 0 has no size, so it gets that at which it would explain the residuals.
      const weights = this.norms.map((effect, j) =>
        bySize && sizes[j] > 0 ? 1 / sizes[j] : (bySize ? effect : this.peaks[j]) / length,
      );
      damping ||= 0.03 * Math.min(length, Math.max(...this.norms.map((effect, j) => effect / weights[j] || 0)));
      for (let growth = 1.5; ; damping *= growth, growth *= 1.2) {
        const [step, solve] = this.stepFor(weights.map((weight) => damping * weight));
        if (!(this.effectOf(step) > 1e-9 * length) || this.moved(step).every((x, j) => x === this.params[j]))
          return true;
        if (!this.accelerate(step, solve, weights)) continue;
        const next = this.moved(step);
        const cost = this.costAt(next, this.spare);
        if (cost < this.cost) {
          this.accept(next, cost);
          break;
        }
      }
      damping /= 2;
    }
    return false;
  }

  private polish(): void {
    let last = Infinity;
    for (let k = 0; k < 50; k++) {
      const step = this.fullStep();
      const effect = this.effectOf(step);
      if (!(effect < last) || effect <= 1e-11 * Math.sqrt(this.cost)) return;
      const next = this.moved(step);
      const cost = this.costAt(next, this.spare);
      const rounding = 1e-14 * this.magnitude;
      if (!(Math.sqrt(cost) <= Math.sqrt(this.cost) + rounding)) return;
      this.accept(next, cost);
      last = effect;
    }
  }
}
