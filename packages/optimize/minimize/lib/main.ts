import { checkChoice, checkFunction, typeError } from '@numlet/base-check';
import {
  type Bound,
  boxOf,
  copyResult,
  type List,
  type NumberLike,
  type Outcome,
  outcomeOf,
  plainOf,
  readSolverOptions,
  realOf,
  type SolverOptions,
  Stop,
  startOf,
  whyStopped,
} from '@numlet/base-solving';
import { lookAround, lookBeyond } from './checks.js';
import { nelderMead } from './nelder-mead.js';
import { Objective, STEP } from './objective.js';
import { type Gradient, quasiNewton } from './quasi-newton.js';

export interface MinimizeOptions<X, Slope, Bounds> extends SolverOptions {
  /** The derivative by each variable. By default they are found by differences. */
  gradient?: (x: X) => Slope;
  /** `[low, high]` for each variable. f is never called outside them. */
  bounds?: Bounds;
  /** By default 'bfgs', a quasi-Newton method. 'nelder-mead' needs no smoothness. */
  method?: 'bfgs' | 'nelder-mead';
}

export interface MinimizeResult<X> extends Outcome {
  x: X;
  value: number;
}

const NAME = 'minimize';
const MISTAKES = [[/^(jac|jacobian|grad|fprime)$/, 'use gradient']] as const;

/** A method starts afresh from where it has stopped, for as long as that helps. */
const MAX_RESTARTS = 200;

function descend(objective: Objective, method: string, gradient: Gradient | undefined): void {
  const start = objective.x;
  const first = objective.at(start);
  if (first === Infinity) throw new Stop('f is not finite at the start');
  for (let round = 0; round < MAX_RESTARTS; round++) {
    const before = objective.value;
    if (method === 'bfgs') {
      quasiNewton(objective, gradient);
    } else {
      objective.differences(objective.x, before);
      nelderMead(
        objective,
        objective.steps.map(
          (step, i) => 0.05 * Math.max(step / STEP, round === 1 ? Math.abs(objective.x[i] - start[i]) : 0),
        ),
      );
    }
    lookAround(objective);
    const stopped = objective.value;
    lookBeyond(objective, start);
    const gain = before - objective.value;
    const isIdle = gain <= 1e-13 * Math.abs(objective.value) + 1e-20 * (first - objective.value);
    if (!isIdle || objective.value < stopped) continue;
    if (objective.blocked > 1)
      throw new Stop('it has stopped at the edge of where f is finite; give bounds, or other variables');
    return;
  }
  throw new Stop('f still falls after many restarts; it may have no minimum, or the gradient may be wrong');
}

/** A local minimum of `f`, near `x0`. */
export function minimize(
  f: (x: number) => NumberLike,
  x0: number,
  options?: MinimizeOptions<number, NumberLike, Bound | readonly [Bound]>,
): MinimizeResult<number>;
export function minimize(
  f: (x: number[]) => NumberLike,
  x0: List,
  options?: MinimizeOptions<number[], List, readonly (Bound | null)[]>,
): MinimizeResult<number[]>;
export function minimize(
  f: (x: never) => unknown,
  x0: unknown,
  given?: MinimizeOptions<never, unknown, unknown>,
  ...surplus: unknown[]
): MinimizeResult<unknown> {
  checkFunction(NAME, 'f', f);
  const { values: start, isScalar } = startOf(NAME, 'x0', x0);
  const options = readSolverOptions(NAME, given, surplus, ['gradient', 'bounds', 'method'], MISTAKES);
  const { gradient, method = 'bfgs', maxEvaluations = gradient ? 100_000 : 20_000 * (start.length + 4) } = options;
  checkChoice(NAME, 'method', method, ['bfgs', 'nelder-mead']);
  if (gradient !== undefined) checkFunction(NAME, 'gradient', gradient);
  if (gradient && method !== 'bfgs') throw typeError(NAME, 'gradient', `absent for '${method}'`, gradient);
  const box = boxOf(NAME, options.bounds, start);
  const formOf = (x: Float64Array): never => (isScalar ? x[0] : plainOf(x)) as never;
  const objective = new Objective((x) => realOf(NAME, 'the result of f', f(formOf(x))), start, box, maxEvaluations);

  const slopesAt = (x: Float64Array, value: number): Float64Array => {
    const slopes = new Float64Array(x.length);
    const found = gradient?.(formOf(x));
    copyResult(NAME, 'the gradient', isScalar ? [found] : found, slopes);
    return slopes.every(Number.isFinite) ? slopes : objective.differences(x, value);
  };
  const why = whyStopped(() => descend(objective, method, gradient && slopesAt));
  const { x, value, evaluations } = objective;
  return outcomeOf(NAME, { x: formOf(x), value, evaluations }, why, options.strict);
}
