import { checkChoice, checkFunction, rangeError } from '@numlet/base-check';
import { dot, Fit, type Problem } from '@numlet/base-marquardt';
import { type NDArrayLike, sameShape, showShape } from '@numlet/base-ndarray';
import { KINDS, numbersOf } from '@numlet/base-operands';
import {
  type Bound,
  boxOf,
  copyResult,
  finiteOf,
  floatsOf,
  type List,
  listOf,
  type Outcome,
  outcomeOf,
  plainOf,
  readSolverOptions,
  type SolverOptions,
  Stop,
  startOf,
  whyStopped,
} from '@numlet/base-solving';
import { thresholdFor, withHuberLoss } from './huber.js';

export interface LeastSquaresOptions extends SolverOptions {
  /** The derivatives: a row for each residual, and a column for each parameter. By default they are found by differences. */
  jacobian?: (params: number[]) => readonly ArrayLike<number>[] | NDArrayLike;
  /** `[low, high]` for each parameter. */
  bounds?: readonly (Bound | null)[];
  /** 'huber' counts a residual beyond `threshold` by its size, and not by its square. */
  loss?: 'linear' | 'huber';
  /** By default 1.345 times a robust estimate of the residuals' standard deviation. */
  threshold?: number;
}

export interface LeastSquaresResult extends Outcome {
  params: number[];
  /** The sum of squares. */
  residual: number;
}

const NAME = 'leastSquares';
const OPTIONS = ['jacobian', 'bounds', 'loss', 'threshold'];
const MISTAKES = [
  [/^(jac|gradient)$/, 'use jacobian'],
  [/^(fscale|scale|delta)$/, 'use threshold'],
] as const;

/** The parameters near `p0` that make the sum of the residuals' squares least. */
export function leastSquares(
  residuals: (params: number[]) => List,
  p0: List,
  options?: LeastSquaresOptions,
): LeastSquaresResult;
export function leastSquares(
  f: (params: number[]) => List,
  p0: List,
  given?: LeastSquaresOptions,
  ...surplus: unknown[]
): LeastSquaresResult {
  checkFunction(NAME, 'residuals', f);
  const start = startOf(NAME, 'p0', listOf(NAME, 'p0', p0)).values;
  const options = readSolverOptions(NAME, given, surplus, OPTIONS, MISTAKES);
  const { jacobian, loss = 'linear', threshold, maxEvaluations = 20_000 * (start.length + 1) } = options;
  if (jacobian !== undefined) checkFunction(NAME, 'jacobian', jacobian);
  checkChoice(NAME, 'loss', loss, ['linear', 'huber']);
  if (threshold !== undefined && !(finiteOf(NAME, 'threshold', threshold) > 0 && loss === 'huber'))
    throw rangeError(NAME, 'threshold', "positive, and given with loss: 'huber'", threshold);
  const box = boxOf(NAME, options.bounds, start);
  const r = listOf(NAME, 'the residuals', f(plainOf(start)));
  if (r.length === 0) throw rangeError(NAME, 'the number of residuals', 'at least 1', 0);
  let evaluations = 1;

  const evaluate = (params: Float64Array, out: Float64Array): void => {
    evaluations++;
    copyResult(NAME, 'the residuals', f(plainOf(params)), out);
  };
  const problem: Problem = {
    length: r.length,
    box,
    residuals(params, out) {
      if (evaluations >= maxEvaluations) throw new Stop(`found no minimum in ${maxEvaluations} evaluations`);
      evaluate(params, out);
    },
    jacobian:
      jacobian &&
      ((params, columns) => {
        const view = numbersOf(NAME, 'the Jacobian', jacobian(plainOf(params)), KINDS.real);
        const shape = [r.length, start.length];
        if (!sameShape(view.shape, shape))
          throw new RangeError(
            `${NAME}: the Jacobian must have shape ${showShape(shape)}, but has ${showShape(view.shape)}`,
          );
        const rows = floatsOf(view);
        for (const [j, column] of columns.entries())
          for (let i = 0; i < r.length; i++) column[i] = rows[i * start.length + j];
      }),
  };

  let fit = new Fit(threshold ? withHuberLoss(problem, threshold) : problem, start);
  const why = whyStopped(() => {
    fit.run();
    if (loss !== 'huber' || threshold) return;
    // The threshold and the fit depend on each other. It only falls, so that the two cannot circle.
    for (let round = 0, last = Infinity; round < 100; round++) {
      problem.residuals(fit.params, r);
      const next = thresholdFor(r);
      if (!(next < 0.999 * last && next > 1e-9 * Math.sqrt(dot(r, r)))) return;
      fit = new Fit(withHuberLoss(problem, (last = next)), fit.params);
      fit.run();
    }
  });
  if (loss === 'huber') evaluate(fit.params, r);
  const residual = loss === 'huber' || Number.isNaN(fit.cost) ? dot(r, r) : fit.cost;
  return outcomeOf(NAME, { params: plainOf(fit.params), residual, evaluations }, why, options.strict);
}
