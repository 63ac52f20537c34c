// The implicit Radau IIA method of order 5, as in Hairer and Wanner's "Solving Ordinary Differential Equations II", IV.8.
import { solverOf } from './lu.js';
import { type Derivative, type Method, type Step, type Tolerance, valueIn } from './system.js';

type Matrix = number[][];

const ROOT6 = Math.sqrt(6);
const TIMES = [(4 - ROOT6) / 10, (4 + ROOT6) / 10, 1];
const ERROR = [(-13 - 7 * ROOT6) / 3, (-13 + 7 * ROOT6) / 3, -1 / 3];

/** The eigenvalues of the inverse of the method's matrix are GAMMA, and ALPHA plus or minus BETA i. */
const GAMMA = 3 + 3 ** (2 / 3) - 3 ** (1 / 3);
const ALPHA = 3 + (3 ** (1 / 3) - 3 ** (2 / 3)) / 2;
const BETA = (3 ** (5 / 6) + 3 ** (7 / 6)) / 2;

const THREE = [0, 1, 2];
const times = (a: Matrix, x: number[]): number[] => a.map((row) => row[0] * x[0] + row[1] * x[1] + row[2] * x[2]);
const transposed = (a: Matrix): Matrix => THREE.map((i) => a.map((row) => row[i]));

function inverse(a: Matrix): Matrix {
  const solve = solverOf(3, (i, j) => a[i][j]);
  const columns = THREE.map((j) => Float64Array.from(THREE, (i) => +(i === j)));
  for (const column of columns) solve(column);
  return transposed(columns.map((column) => [...column]));
}

/** From the stages' changes to their polynomial's coefficients, to h times their slopes, and to and from an eigenbasis. */
function constants(): Record<'toPowers' | 'toSlopes' | 'toBasis' | 'fromBasis', Matrix> {
  const toPowers = inverse(TIMES.map((c) => [c, c ** 2, c ** 3]));
  const toSlopes = TIMES.map((c) => times(transposed(toPowers), [1, 2 * c, 3 * c * c]));
  const shifted = (x: number[], by: number): number[] => times(toSlopes, x).map((part, i) => part - by * x[i]);
  const unit = [0, 0, 1];
  const real = shifted(shifted(unit, ALPHA), ALPHA).map((part, i) => part + BETA * BETA * unit[i]);
  const inPlane = shifted(unit, GAMMA);
  const fromBasis = transposed([real, inPlane, shifted(inPlane, ALPHA).map((part) => -part / BETA)]);
  return { toPowers, toSlopes, fromBasis, toBasis: inverse(fromBasis) };
}

const { toPowers, toSlopes, toBasis, fromBasis } = /* @__PURE__ */ constants();

const MAX_NEWTON_STEPS = 8;
/** Newton's iteration ends once its error is this share of what a step is allowed. */
const NEWTON_SHARE = 0.003;

const mix = (row: number[], vectors: Float64Array[], i: number): number =>
  row[0] * vectors[0][i] + row[1] * vectors[1][i] + row[2] * vectors[2][i];

export class Radau implements Method {
  readonly order = 4;
  /** Each stage's y less that at the start, and the defects of their equations. */
  private readonly changes: Float64Array[];
  private readonly defects: Float64Array[];
  /** A correction in the eigenbasis. The last two lie in `pair`, and are solved for together. */
  private readonly corrections: Float64Array[];
  private readonly pair: Float64Array;
  private readonly point: Float64Array;
  /** By columns. It is kept from step to step for as long as Newton's iteration is quick. */
  private readonly jacobian: Float64Array[];
  private age: 'stale' | 'old' | 'fresh' = 'stale';
  private solvers?: { h: number; real(b: Float64Array): void; pair(b: Float64Array): void };
  private previous?: Step;
  private rate = 0;

  constructor(
    private readonly f: Derivative,
    private readonly tolerance: Tolerance,
    private readonly n: number,
  ) {
    const vectors = (length: number): Float64Array[] => Array.from({ length }, () => new Float64Array(n));
    [this.changes, this.defects, this.jacobian, [this.point]] = [vectors(3), vectors(3), vectors(n), vectors(1)];
    this.pair = new Float64Array(2 * n);
    this.corrections = [new Float64Array(n), this.pair.subarray(0, n), this.pair.subarray(n)];
  }

  attempt(t: number, h: number, y: Float64Array, slope: Float64Array, next: Float64Array): number {
    if (this.age === 'stale') this.differentiate(t, h, y, slope);
    if (!this.solveStages(t, h, y, next)) {
      if (this.age === 'fresh') return NaN;
      this.age = 'stale';
      return this.attempt(t, h, y, slope, next);
    }
    const [errors] = this.corrections;
    const estimate = (start: Float64Array): number => {
      for (let i = 0; i < y.length; i++) errors[i] = start[i] + mix(ERROR, this.changes, i) / h;
      this.solvers?.real(errors);
      return this.tolerance.measure(errors, h, y, next);
    };
    const error = estimate(slope);
    if (!(error > 1)) return error;
    // A second filtering removes what a very stiff component has added to the estimate.
    for (let i = 0; i < y.length; i++) this.point[i] = y[i] + errors[i];
    this.f(t, this.point, this.defects[0]);
    return estimate(this.defects[0]);
  }

  accept(t: number, h: number, y: Float64Array, slope: Float64Array, next: Float64Array): number[] {
    const { n } = this;
    const coefficients = new Array<number>(4 * n);
    for (let i = 0; i < n; i++) {
      coefficients[i] = y[i];
      for (let k = 0; k < 3; k++) coefficients[(k + 1) * n + i] = mix(toPowers[k], this.changes, i);
    }
    this.previous = { t, h, coefficients };
    this.age = this.rate > 0.01 ? 'stale' : 'old';
    this.f(t + h, next, slope);
    return coefficients;
  }

  private differentiate(t: number, h: number, y: Float64Array, slope: Float64Array): void {
    const { point } = this;
    point.set(y);
    for (const [j, column] of this.jacobian.entries()) {
      // Away from 0, where many systems end.
      point[j] +=
        (y[j] < 0 ? -1.5e-8 : 1.5e-8) *
        (Math.max(this.tolerance.sizeOf(j, y[j]), y[j] === 0 ? Math.abs(h * slope[j]) : 0) || 1);
      this.f(t, point, column);
      for (let i = 0; i < y.length; i++) column[i] = (column[i] - slope[i]) / (point[j] - y[j]) || 0;
      point[j] = y[j];
    }
    this.age = 'fresh';
    this.solvers = undefined;
  }

  private solversFor(h: number): NonNullable<Radau['solvers']> {
    const { n, jacobian } = this;
    const shifted = (by: number, i: number, j: number): number => (i === j ? by / h : 0) - jacobian[j][i];
    const coupled = (i: number, j: number): number => {
      if (i < n === j < n) return shifted(ALPHA, i % n, j % n);
      return i % n === j % n ? (i < n ? BETA : -BETA) / h : 0;
    };
    if (this.solvers?.h !== h)
      this.solvers = { h, real: solverOf(n, (i, j) => shifted(GAMMA, i, j)), pair: solverOf(2 * n, coupled) };
    return this.solvers;
  }

  /** Newton's iteration with a fixed Jacobian, from the last step's polynomial. It returns whether it has converged. */
  private solveStages(t: number, h: number, y: Float64Array, next: Float64Array): boolean {
    const { n, changes, defects, corrections, point, previous, tolerance } = this;
    const solvers = this.solversFor(h);
    for (let s = 0; s < 3; s++) {
      const guess = previous ? valueIn(previous, t + TIMES[s] * h, point) : y;
      for (let i = 0; i < n; i++) changes[s][i] = guess[i] - y[i];
    }
    const enough = Math.max(NEWTON_SHARE, (10 * Number.EPSILON) / tolerance.rtol);
    for (let k = 0, last = NaN; k < MAX_NEWTON_STEPS; k++) {
      for (let s = 0; s < 3; s++) {
        for (let i = 0; i < n; i++) point[i] = y[i] + changes[s][i];
        this.f(t + TIMES[s] * h, point, defects[s]);
        for (let i = 0; i < n; i++) defects[s][i] -= mix(toSlopes[s], changes, i) / h;
      }
      for (let s = 0; s < 3; s++) for (let i = 0; i < n; i++) corrections[s][i] = mix(toBasis[s], defects, i);
      solvers.real(corrections[0]);
      solvers.pair(this.pair);
      for (let i = 0; i < n; i++) {
        point[i] = 0;
        for (let s = 0; s < 3; s++) {
          const correction = mix(fromBasis[s], corrections, i);
          changes[s][i] += correction;
          point[i] = Math.max(point[i], Math.abs(correction));
        }
        next[i] = y[i] + changes[2][i];
      }
      const size = tolerance.measure(point, h, y, next);
      this.rate = size / last || 0;
      if (size <= enough || (this.rate > 0 && this.rate < 1 && (size * this.rate) / (1 - this.rate) <= enough))
        return true;
      // A component that starts from 0 may take a few steps to appear at all.
      if (Number.isNaN(size) || (k > 2 && this.rate >= 1)) return false;
      last = size;
    }
    return false;
  }
}
