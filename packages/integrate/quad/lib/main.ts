import { checkFunction, rangeError } from '@numlet/base-check';
import {
  type List,
  listOf,
  type NumberLike,
  type Outcome,
  outcomeOf,
  readSolverOptions,
  realOf,
  type SolverOptions,
  Stop,
  type Tolerances,
  whyStopped,
} from '@numlet/base-solving';
import { Total } from './adaptive.js';
import { Cutter } from './pieces.js';

export interface QuadOptions extends SolverOptions, Tolerances {
  /** Where f is singular, has a step, or has a narrow peak. */
  points?: List;
}

export interface QuadResult extends Outcome {
  value: number;
  /** An estimate of the absolute error, meant to be above the true one. */
  error: number;
}

const MISTAKES = [
  [/^(epsrel|reltol|tol)$/, 'use rtol'],
  [/^(epsabs|abstol)$/, 'use atol'],
] as const;

const RTOL = 1e-10;
/** With no tolerance given, an error that rounding has caused may be this share of the integral of |f|. */
const ROUNDING = 1e-6;

function endOf(name: string, given: unknown): number {
  const value = realOf('quad', name, given);
  if (Number.isNaN(value)) throw rangeError('quad', name, 'a number or an infinity', value);
  return value;
}

function cutsOf(low: number, high: number, points: List | undefined): number[] {
  if (points === undefined) return low < high ? [low, high] : [];
  const inner = listOf('quad', 'points', points).sort();
  for (const point of inner)
    if (!(low <= point && point <= high)) throw rangeError('quad', 'each of points', 'between a and b', point);
  return [...new Set([low, ...inner, high])];
}

/** The integral of `f` from `a` to `b`. */
export function quad(f: (x: number) => NumberLike, a: NumberLike, b: NumberLike, options?: QuadOptions): QuadResult;
export function quad(
  f: (x: number) => unknown,
  a: unknown,
  b: unknown,
  given?: QuadOptions,
  ...surplus: unknown[]
): QuadResult {
  checkFunction('quad', 'f', f);
  const [from, to] = [endOf('a', a), endOf('b', b)];
  const options = readSolverOptions('quad', given, surplus, ['rtol', 'atol', 'points'], MISTAKES);
  const { rtol = RTOL, atol = 0, maxEvaluations = 1e6 } = options;
  const cuts = cutsOf(Math.min(from, to), Math.max(from, to), options.points);
  let evaluations = 0;
  const cutter = new Cutter((x) => {
    if (evaluations >= maxEvaluations)
      throw new Stop(
        `the error is still too large after ${maxEvaluations} evaluations; the integral may diverge, or oscillate without end`,
      );
    evaluations++;
    const y = f(x);
    return typeof y === 'boolean' ? +y : realOf('quad', 'the result of f', y);
  });

  const total = new Total();
  const goal = (): number => Math.max(atol, rtol * Math.abs(total.value));
  const why = whyStopped(() => {
    total.refine(
      cuts.slice(1).flatMap((end, k) => cutter.interval(cuts[k], end)),
      goal,
    );
    const isAsked = options.rtol !== undefined || options.atol !== undefined;
    if (!(total.error <= Math.max(goal(), (isAsked ? 1e-13 : ROUNDING) * total.size)))
      throw new Stop(
        `the error cannot be brought below ${total.error.toPrecision(2)}; the integral may diverge, or need a singularity in points`,
      );
  });
  const error = Number.isNaN(total.error) ? Infinity : total.error;
  return outcomeOf(
    'quad',
    { value: from > to ? 0 - total.value : total.value, error, evaluations },
    why,
    options.strict,
  );
}
