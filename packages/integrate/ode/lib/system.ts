// What the two methods share: the system, the measure of a step's error, and the record of a step.

export type Derivative = (t: number, y: Float64Array, out: Float64Array) => void;

/** A step's polynomial: y at the fraction s of it is the sum of `coefficients[k * n + i] * s ** k`. */
export interface Step {
  readonly t: number;
  readonly h: number;
  readonly coefficients: readonly number[];
}

export interface Method {
  /** The local error of a step is about its length to this power. */
  readonly order: number;
  /** Tries a step from y, whose derivative is `slope`. It fills `next`, and gives the error as a share of what is allowed. */
  attempt(t: number, h: number, y: Float64Array, slope: Float64Array, next: Float64Array): number;
  /** Takes the step last tried. It gives the polynomial's coefficients, and puts the derivative at its end in `slope`. */
  accept(t: number, h: number, y: Float64Array, slope: Float64Array, next: Float64Array): number[];
  /** Whether stability, and not accuracy, has been limiting the steps. */
  readonly isStiff?: boolean;
}

/** Below this share of its own greatest size, a component's error is no longer held relative to it. */
const OWN_FLOOR = 1e-6;
/** The same, of the greatest size of any component. It is far down, as they may have any units. */
const COMMON_FLOOR = 1e-26;

export class Tolerance {
  private readonly peaks: Float64Array;
  private peak = 0;
  /** A step up to this length is too short to matter for a component that has been 0 so far. */
  private instant = 0;

  constructor(
    readonly rtol: number,
    private readonly atol: number,
    private readonly span: number,
    t0: number,
    y0: Float64Array,
  ) {
    this.peaks = new Float64Array(y0.length);
    this.note(t0, y0);
  }

  note(t: number, y: Float64Array): void {
    this.instant = Math.max(1e-24 * Math.abs(this.span), 64 * Number.EPSILON * Math.abs(t));
    for (let i = 0; i < y.length; i++) {
      this.peaks[i] = Math.max(this.peaks[i], Math.abs(y[i]));
      this.peak = Math.max(this.peak, this.peaks[i]);
    }
  }

  /** The size of component i, at which its error is `rtol` of it. */
  sizeOf(i: number, value: number): number {
    if (this.atol > 0) return Math.abs(value) + this.atol / this.rtol;
    return Math.max(Math.abs(value), OWN_FLOOR * this.peaks[i], COMMON_FLOOR * this.peak);
  }

  /** The greatest of the errors, each as a share of what is allowed. It is NaN if one of them is. */
  measure(errors: Float64Array, h: number, y: Float64Array, next: Float64Array): number {
    let worst = 0;
    for (let i = 0; i < y.length; i++) {
      // As a high power of t it has the same relative error in any step, however short.
      const isNew = this.peaks[i] === 0 && Math.abs(h) <= this.instant && Number.isFinite(errors[i]);
      if (!Number.isFinite(next[i])) return NaN;
      if (errors[i] !== 0 && !isNew)
        worst = Math.max(worst, Math.abs(errors[i]) / this.sizeOf(i, Math.max(Math.abs(y[i]), Math.abs(next[i]))));
    }
    return worst / this.rtol;
  }
}

export function valueIn({ t, h, coefficients }: Step, time: number, out: Float64Array): Float64Array {
  const s = (time - t) / h;
  for (let i = 0; i < out.length; i++) {
    let sum = 0;
    for (let at = coefficients.length - out.length + i; at >= 0; at -= out.length) sum = sum * s + coefficients[at];
    out[i] = sum;
  }
  return out;
}
