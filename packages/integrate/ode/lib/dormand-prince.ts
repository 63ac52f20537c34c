// Dormand and Prince's explicit pair of orders 5 and 4, with the dense output and the test of stiffness in Hairer, Nørsett
// and Wanner's "Solving Ordinary Differential Equations".
import type { Derivative, Method, Tolerance } from './system.js';

const TIMES = [1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1];
const STAGES = [
  [1 / 5],
  [3 / 40, 9 / 40],
  [44 / 45, -56 / 15, 32 / 9],
  [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729],
  [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656],
  [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
];
const ERROR = [71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40];
// biome-ignore format: a row of weights
const DENSE = [
  -12715105075 / 11282082432, 0, 87487479700 / 32700410799, -10690763975 / 1880347072,
  701980252875 / 199316789632, -1453857185 / 822651844, 69997945 / 29380423,
];

/** The method is stable up to about 3.3 for the step times the Jacobian's largest eigenvalue. */
const NEAR_UNSTABLE = 2;

export class DormandPrince implements Method {
  readonly order = 5;
  private readonly slopes: Float64Array[];
  private readonly stage: Float64Array;
  private readonly errors: Float64Array;
  /** Rises with each step at the edge of stability, and falls with each other. */
  private strain = 0;

  constructor(
    private readonly f: Derivative,
    private readonly tolerance: Tolerance,
    n: number,
  ) {
    [this.stage, this.errors, ...this.slopes] = Array.from({ length: 9 }, () => new Float64Array(n));
  }

  get isStiff(): boolean {
    return this.strain > 100;
  }

  attempt(t: number, h: number, y: Float64Array, slope: Float64Array, next: Float64Array): number {
    const { slopes, errors } = this;
    slopes[0] = slope;
    for (let s = 0; s < 6; s++) {
      const point = s === 5 ? next : this.stage;
      for (let i = 0; i < y.length; i++) point[i] = y[i] + h * this.mix(STAGES[s], i);
      this.f(t + TIMES[s] * h, point, slopes[s + 1]);
    }
    for (let i = 0; i < y.length; i++) errors[i] = h * this.mix(ERROR, i);
    return this.tolerance.measure(errors, h, y, next);
  }

  accept(_t: number, h: number, y: Float64Array, slope: Float64Array, next: Float64Array): number[] {
    const { slopes, stage, tolerance } = this;
    const n = y.length;
    const coefficients = new Array<number>(5 * n);
    let [rise, run] = [0, 0];
    for (let i = 0; i < n; i++) {
      // Hermite's cubic, and a quartic that is flat at both ends.
      const change = next[i] - y[i];
      const first = h * slope[i];
      const last = h * slopes[6][i];
      const bump = h * this.mix(DENSE, i);
      coefficients[i] = y[i];
      coefficients[n + i] = first;
      coefficients[2 * n + i] = 3 * change - 2 * first - last + bump;
      coefficients[3 * n + i] = first + last - 2 * change - 2 * bump;
      coefficients[4 * n + i] = bump;
      const size = tolerance.sizeOf(i, next[i]) || 1;
      rise = Math.max(rise, Math.abs(slopes[6][i] - slopes[5][i]) / size);
      run = Math.max(run, Math.abs(next[i] - stage[i]) / size);
    }
    this.strain = Math.min(Math.max(this.strain + (Math.abs(h) * rise > NEAR_UNSTABLE * run ? 1 : -1), 0), 200);
    slope.set(slopes[6]);
    return coefficients;
  }

  private mix(weights: readonly number[], i: number): number {
    let sum = 0;
    for (let k = 0; k < weights.length; k++) sum += weights[k] * this.slopes[k][i];
    return sum;
  }
}
