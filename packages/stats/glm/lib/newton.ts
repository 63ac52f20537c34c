// Newton's method, on orthonormal coordinates. So no step or tolerance depends on the units of a column.
import { lengthOf, type Matrix, maxAbsOf, vectorOf } from '@numlet/base-linalg';
import { type Data, heightOf, identity, spreadOf, times, workspaceFor, zeros } from '@numlet/base-regression';
import type { Family, Rows } from './families.js';

/** A step that moves no linear predictor by more than this ends the iteration. The next would be its square. */
const TOLERANCE = 1e-12;

/** A step below this that has stopped shrinking is rounding. */
const ROUNDING = 1e-6;

/** A step that moves no linear predictor by more than this always lowers the deviance, as |f'''| <= f'' in both families. */
const SAFE = 1;

/** A step separates if no row moves the wrong way by more than this share of the largest move; or by the second, once no more can be taken. */
const SEPARATING = [1e-11, 1e-6];

/** Where a pivot of the information is this much below its diagonal, the coordinates are made orthonormal under the working weights. */
const MOST_CANCELLATION = 1e4;

/** A start with a linear predictor beyond this is compared with another. */
const FAR = 10;

export interface Estimate extends Rows {
  /** The coefficients of the coordinates. */
  position: Float64Array;
  /** The coordinates are left multiplied by this triangle. */
  mixing: Matrix;
  /** That of the mixed coordinates; undefined if their information is singular. */
  spread: Matrix | undefined;
  iterations: number;
  /** Why it has not converged, unless that is separation. */
  failure?: string;
  /** A direction in which the likelihood rises for ever. */
  escape?: Float64Array;
}

/** The information and the gradient, in one pass. `prepare` sets the roots and scores of a block while that is in the cache. */
function measure(q: Matrix, rows: Rows, prepare?: (first: number, end: number) => void): [Matrix, Matrix] {
  const [height, n] = [heightOf(q), q.columns];
  const ws = workspaceFor(q, q.rows * n * n, 1, lengthOf(n, n + 1));
  const [block, sums] = [ws.take(height, n + 1), ws.take(n, n + 1).fill(0)];
  const { roots, scores } = rows;
  const { data } = block;
  const start = block.index(0, n);
  for (let first = 0; first < q.rows; first += height) {
    const count = Math.min(height, q.rows - first);
    prepare?.(first, first + count);
    for (let i = 0; i < count; i++) {
      // A row that is fitted very badly keeps its score, although its working weight underflows.
      if (roots[first + i] < 1e-150) roots[first + i] = 1e-150;
      data[start + i] = scores[first + i] / roots[first + i];
    }
    const weighted = ws.copy(q.block(first, 0, count), block.block(0, 0, count, n), vectorOf(roots).block(first, 0));
    ws.kernels.product(1, weighted.transposed(), block.block(0, 0, count), 1, sums);
  }
  const both = ws.copy(sums, zeros(n, n + 1));
  return [both.block(0, 0, n, n), both.column(n)];
}

export function devianceOf(
  family: Family,
  { y, weights, eta }: Pick<Rows, 'y' | 'weights' | 'eta'>,
  moves?: Float64Array,
  length = 0,
): number {
  let sum = 0;
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i] : 1;
    if (weight > 0) sum += weight * family.deviance(y[i], moves ? eta[i] + length * moves[i] : eta[i]);
  }
  return sum;
}

/**
 * The largest move of a row; the largest beside the size of its predictor; and the largest that lowers its likelihood
 * sooner or later. Only a row at a limit of y gains without end, by moving toward that limit.
 */
function sizesOf({ most }: Family, { y, weights, eta }: Rows, moves: Float64Array): [number, number, number] {
  let largest = 0;
  let relative = 0;
  let wrong = 0;
  for (let i = 0; i < y.length; i++) {
    if (weights && weights[i] === 0) continue;
    const size = Math.abs(moves[i]);
    if (size > largest) largest = size;
    if (size > relative * (1 + Math.abs(eta[i]))) relative = size / (1 + Math.abs(eta[i]));
    if (size > wrong && y[i] !== (moves[i] > 0 ? most : 0)) wrong = size;
  }
  return [largest, relative, wrong];
}

/** A function of its own, so that V8 compiles the loop although its caller runs only once. */
function addMultiple(x: Float64Array, factor: number, step: Float64Array): void {
  for (let i = 0; i < x.length; i++) x[i] += factor * step[i];
}

const stepOf = (spread: Matrix, gradient: Matrix): Float64Array =>
  times(spread, times(spread.transposed(), gradient)).data;

/** The weighted least-squares fit to the links of means near y, which needs no coefficients to start from. */
function linearFit(family: Family, q: Matrix, rows: Rows, offset: Float64Array | undefined): Float64Array {
  const { y, weights, roots, scores } = rows;
  const [information, gradient] = measure(q, rows, (first, end) => {
    for (let i = first; i < end; i++) {
      const weight = weights ? weights[i] : 1;
      const mu = family.start(y[i], weight);
      const variance = mu * (1 - mu / family.most);
      roots[i] = Math.sqrt(weight * variance);
      scores[i] = weight * (variance * (family.link(mu) - (offset ? offset[i] : 0)) + y[i] - mu);
    }
  });
  const spread = spreadOf(information);
  return spread ? stepOf(spread, gradient) : new Float64Array(q.columns);
}

/** The position to start from. It sets the linear predictors. */
function startOf(family: Family, q: Matrix, rows: Rows, { offset, formula }: Data): Float64Array {
  const { eta } = rows;
  const moveTo = (position: Float64Array): Float64Array => {
    times(q, vectorOf(position), vectorOf(eta));
    if (offset) addMultiple(eta, 1, offset);
    return position;
  };
  const fitted = moveTo(linearFit(family, q, rows, offset));
  if (maxAbsOf(vectorOf(eta)) < FAR) return fitted;
  // That fit may miss a far row of little weight by any amount, and then a constant is the better start.
  const deviance = devianceOf(family, rows);
  const flat = new Float64Array(q.columns);
  if (formula.intercept) flat.set(linearFit(family, q.column(0), rows, offset));
  moveTo(flat);
  return deviance < devianceOf(family, rows) ? moveTo(fitted) : flat;
}

/** The greatest ratio of a diagonal element to its pivot. */
function cancellationOf(information: Matrix, spread: Matrix): number {
  let most = 1;
  for (let k = 0; k < spread.rows; k++) most = Math.max(most, information.get(k, k) * spread.get(k, k) ** 2);
  return most;
}

/** The next step, in the mixed coordinates. It sets the estimate's spread, and may mix them further. */
function newtonStep(family: Family, q: Matrix, estimate: Estimate): Float64Array | undefined {
  let [information, gradient] = measure(q, estimate, (first, end) => family.linearize(estimate, first, end));
  let spread = spreadOf(information);
  if (spread && cancellationOf(information, spread) > MOST_CANCELLATION) {
    times(q, spread, q);
    estimate.mixing = times(estimate.mixing, spread);
    [information, gradient] = measure(q, estimate);
    spread = spreadOf(information);
  }
  estimate.spread = spread;
  return spread && stepOf(spread, gradient);
}

export function maximize(family: Family, q: Matrix, data: Data, maxIterations: number): Estimate {
  const { y, weights } = data;
  const [eta, roots, scores, moves] = Array.from({ length: 4 }, () => new Float64Array(y.length));
  const rows: Rows = { y, weights, eta, roots, scores };
  const position = startOf(family, q, rows, data);

  const estimate: Estimate = { ...rows, position, mixing: identity(q.columns), spread: undefined, iterations: 1 };
  let nearest = { share: Infinity, step: position };
  let [previous, deviance] = [Infinity, NaN];
  for (; estimate.iterations < maxIterations; estimate.iterations++) {
    const mixedStep = newtonStep(family, q, estimate);
    if (!mixedStep?.every(Number.isFinite)) break;
    times(q, vectorOf(mixedStep), vectorOf(moves));
    const step = times(estimate.mixing, vectorOf(mixedStep)).data;
    const [largest, relative, wrong] = sizesOf(family, rows, moves);
    if (largest > SAFE / 2 && wrong / largest < nearest.share) nearest = { share: wrong / largest, step };
    if (nearest.share < SEPARATING[0]) break;

    let length = 1;
    let next = NaN;
    if (largest > SAFE && Number.isNaN(deviance)) deviance = devianceOf(family, rows);
    while (length * largest > SAFE) {
      next = devianceOf(family, rows, moves, length);
      // Where rounding hides the gain, the full step is still the best.
      if (next <= deviance * (1 + 1e-12)) break;
      [length, next] = [length / 2, NaN];
    }
    deviance = next;
    addMultiple(position, length, step);
    addMultiple(eta, length, moves);
    if (relative < TOLERANCE || (relative < ROUNDING && relative > previous / 2))
      return { ...estimate, iterations: estimate.iterations + 1 };
    previous = relative;
  }
  if (nearest.share < SEPARATING[1]) return { ...estimate, escape: nearest.step };
  const isSpent = estimate.iterations >= maxIterations;
  return {
    ...estimate,
    failure: isSpent
      ? `it has not converged in ${maxIterations} iterations`
      : 'the fitted means are too extreme to determine the coefficients',
  };
}
