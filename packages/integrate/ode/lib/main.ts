import { checkBoolean, checkChoice, checkFunction, rangeError, typeError } from '@numlet/base-check';
import { allocateRaw, type NDArray, wrap } from '@numlet/base-ndarray';
import {
  checkFinite,
  copyResult,
  finiteOf,
  type List,
  listOf,
  type NumberLike,
  type Outcome,
  outcomeOf,
  plainOf,
  readSolverOptions,
  realOf,
  type SolverOptions,
  Stop,
  startOf,
  type Tolerances,
  whyStopped,
} from '@numlet/base-solving';
import { DormandPrince } from './dormand-prince.js';
import { Watch } from './events.js';
import { Radau } from './radau.js';
import { Solution } from './solution.js';
import { type Derivative, Tolerance } from './system.js';

/** A function whose changes of sign are wanted. */
export interface OdeEvent<Y> {
  (t: number, y: Y): NumberLike;
  /** Whether the integration ends at the first of them. */
  terminal?: boolean;
  /** 1 for only the rises, and -1 for only the falls. */
  direction?: number;
}

export interface OdeOptions<Y> extends SolverOptions, Tolerances {
  /** The times at which the solution is wanted. By default the ends of the steps. */
  at?: List;
  events?: OdeEvent<Y> | readonly OdeEvent<Y>[];
  /** By default 'explicit'. */
  method?: 'explicit' | 'stiff';
  /** The longest step, so that a short pulse is not stepped over. */
  maxStep?: number;
}

export interface OdeResult<Y, Rows> extends Outcome {
  t: Float64Array;
  /** A row for each time. */
  y: Rows;
  /** The solution at any time that it covers. */
  at(t: NumberLike): Y;
  /** The times of each event. */
  events: number[][];
}

const OPTIONS = ['rtol', 'atol', 'at', 'events', 'method', 'maxStep'];
const MISTAKES = [
  [/^(teval|times)$/, 'use at'],
  [/^denseoutput$/, 'the result always has at(t)'],
] as const;

function eventsOf(given: unknown = []): OdeEvent<never>[] {
  const events = typeof given === 'function' ? [given] : given;
  if (!Array.isArray(events)) throw typeError('ode', 'events', 'a function or a list of them', given);
  for (const event of events) {
    checkFunction('ode', 'each event', event);
    const { terminal = false, direction = 0 } = event as OdeEvent<never>;
    checkBoolean('ode', "an event's terminal", terminal);
    finiteOf('ode', "an event's direction", direction);
  }
  return events;
}

function spanOf(given: unknown): Float64Array {
  const span = checkFinite('ode', 'span', listOf('ode', 'span', given));
  if (span.length !== 2)
    throw rangeError('ode', 'the length of span', '2 (further times go in the option at)', span.length);
  return span;
}

function timesOf(given: unknown, span: Float64Array): Float64Array {
  const times = listOf('ode', 'at', given);
  for (const t of times)
    if (!(Math.min(...span) <= t && t <= Math.max(...span)))
      throw rangeError('ode', 'each of at', 'within the span', t);
  return times;
}

/** Solves y' = f(t, y) over a span of time, from `y0` at its start. */
export function ode(
  f: (t: number, y: number) => NumberLike,
  span: List,
  y0: number,
  options?: OdeOptions<number>,
): OdeResult<number, Float64Array>;
export function ode(
  f: (t: number, y: number[]) => List,
  span: List,
  y0: List,
  options?: OdeOptions<number[]>,
): OdeResult<number[], NDArray<'float64'>>;
export function ode(
  f: (t: number, y: never) => unknown,
  times: unknown,
  y0: unknown,
  given?: OdeOptions<never>,
  ...surplus: unknown[]
): OdeResult<unknown, unknown> {
  checkFunction('ode', 'f', f);
  const span = spanOf(times);
  const [t0, t1] = span;
  const { values: start, isScalar } = startOf('ode', 'y0', y0);
  const n = start.length;
  const options = readSolverOptions('ode', given, surplus, OPTIONS, MISTAKES);
  const {
    rtol = 1e-9,
    atol,
    method = 'explicit',
    maxStep = Math.abs(t1 - t0) / 10 || 1,
    maxEvaluations = 5e6,
  } = options;
  checkChoice('ode', 'method', method, ['explicit', 'stiff']);
  if (!(rtol >= 1e-14 && rtol < 1)) throw rangeError('ode', 'rtol', 'from 1e-14 to below 1', rtol);
  if (!(realOf('ode', 'maxStep', maxStep) > 0)) throw rangeError('ode', 'maxStep', 'positive', maxStep);
  const wanted = options.at === undefined ? undefined : timesOf(options.at, span);
  const events = eventsOf(options.events);

  const formOf = (y: Float64Array): never => (isScalar ? y[0] : plainOf(y)) as never;
  const solution = new Solution(t0, t1, start);
  let evaluations = 0;
  const derivative: Derivative = (t, y, out) => {
    if (evaluations >= maxEvaluations)
      throw new Stop(
        `it has reached only t = ${solution.t} in ${maxEvaluations} evaluations; give an atol, more maxEvaluations, or another method`,
      );
    evaluations++;
    if (isScalar) out[0] = realOf('ode', 'the result of f', f(t, y[0] as never));
    else copyResult('ode', 'the result of f', f(t, plainOf(y) as never), out);
  };
  const tolerance = new Tolerance(rtol, atol ?? 0, t1 - t0, t0, start);
  const row = new Float64Array(n);
  let watches: Watch[] = [];
  const why = whyStopped(() => {
    watches = events.map((event) => {
      const g = (t: number): number => realOf('ode', 'the result of an event', event(t, formOf(solution.at(t, row))));
      return new Watch(g, t0, event.direction ?? 0, event.terminal ?? false);
    });
    const stepper = new (method === 'stiff' ? Radau : DormandPrince)(derivative, tolerance, n);
    solution.integrate(derivative, stepper, tolerance, maxStep, watches);
  });

  const covers = (time: number): boolean => solution.covers(time);
  const t = wanted?.filter(covers) ?? new Float64Array([...solution.steps.map((step) => step.t), solution.t]);
  const rows = allocateRaw('ode', 'float64', [t.length, n]);
  for (let k = 0; k < t.length; k++) (rows.data as Float64Array).set(solution.at(t[k], row), k * n);
  const at = (given: unknown): unknown => {
    const time = realOf('ode', 't', given);
    if (!covers(time)) throw rangeError('ode', 't', `from ${t0} to ${solution.t}`, time);
    return formOf(solution.at(time));
  };
  const fields = {
    t,
    y: isScalar ? rows.data : wrap(rows),
    events: events.map((_, k) => watches[k]?.times.filter(covers) ?? []),
    evaluations,
  };
  // As a method, it stays out of a log and of a clone.
  return outcomeOf(
    'ode',
    Object.defineProperty(fields, 'at', { value: at }) as typeof fields & { at: typeof at },
    why,
    options.strict,
  );
}
