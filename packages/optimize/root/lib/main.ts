import { checkFunction, rangeError } from '@numlet/base-check';
import {
  type Crossing,
  type List,
  type NumberLike,
  narrow,
  type Outcome,
  outcomeOf,
  readSolverOptions,
  realOf,
  type Sample,
  type SolverOptions,
  Stop,
  startOf,
  type Tolerances,
  whyStopped,
} from '@numlet/base-solving';
import { searchFrom } from './search.js';

export interface RootResult extends Outcome {
  x: number;
}

const MISTAKES = [
  [/^(xtol|tol)$/, 'use atol'],
  [/^(bracket|x0)$/, 'give it as the second argument'],
] as const;

const NO_ROOTS = { pole: 'changes sign at a pole', jump: 'jumps across 0', gap: 'is NaN' };

/** A zero of `f`, within a bracket `[a, b]` or near a start. */
export function root(
  f: (x: number) => NumberLike,
  start: number | List,
  options?: SolverOptions & Tolerances,
): RootResult;
export function root(
  f: (x: number) => unknown,
  start: unknown,
  given?: SolverOptions & Tolerances,
  ...surplus: unknown[]
): RootResult {
  checkFunction('root', 'f', f);
  const { values, isScalar } = startOf('root', 'start', start);
  if (!isScalar && values.length !== 2) throw rangeError('root', 'the length of a bracket', '2', values.length);
  const {
    strict,
    rtol,
    atol,
    maxEvaluations = 10_000,
  } = readSolverOptions('root', given, surplus, ['rtol', 'atol'], MISTAKES);
  const result = { x: values[0], evaluations: 0 };
  let least = Infinity;

  function at(x: number): number {
    if (result.evaluations >= maxEvaluations) throw new Stop(`found no root in ${maxEvaluations} evaluations`);
    result.evaluations++;
    const y = realOf('root', 'the result of f', f(x));
    if (Math.abs(y) < least) [result.x, least] = [x, Math.abs(y)];
    return y;
  }

  function sampleAt(x: number): Sample {
    const y = at(x);
    if (Number.isNaN(y)) throw new Stop(`f is NaN at ${x}, where it is to start`);
    return { x, y };
  }

  const solve = (a: Sample, b: Sample): Crossing => narrow(at, a, b, rtol, atol);

  /** An end at which f is 0 may be only an underflow. If f is 0 inside it too, a true change of sign is preferred. */
  function rootNear(zero: Sample, other: Sample): number {
    if (other.y === 0 || at(zero.x + (other.x - zero.x) * 1e-9) !== 0) return zero.x;
    for (let [flat, signed, step] = [zero.x, other, 0]; step < 60; step++) {
      const x = flat / 2 + signed.x / 2;
      const middle = { x, y: at(x) };
      const crossing = middle.y * Math.sign(other.y) < 0 ? solve(signed, middle) : undefined;
      if (crossing?.kind === 'root') return crossing.x;
      if (middle.y === 0) flat = x;
      else signed = middle;
    }
    return zero.x;
  }

  function find(): number {
    const first = sampleAt(values[0]);
    if (isScalar) {
      if (first.y === 0) return first.x;
      const found = searchFrom(at, first, solve);
      if (!found) throw new Stop(`found no root on either side of ${first.x}; give a bracket in which f changes sign`);
      return found.x;
    }
    const second = sampleAt(values[1]);
    if (first.y === 0) return rootNear(first, second);
    if (second.y === 0) return rootNear(second, first);
    if (Math.sign(first.y) === Math.sign(second.y))
      throw new Stop(`f must change sign in the bracket, but is ${first.y} and ${second.y} at its ends`);
    const { x, kind } = solve(first, second);
    if (kind !== 'root') throw new Stop(`f ${NO_ROOTS[kind]} at ${x}, which is no root`);
    return x;
  }

  const why = whyStopped(() => {
    result.x = find();
  });
  return outcomeOf('root', result, why, strict);
}
