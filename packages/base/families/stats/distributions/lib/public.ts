// Turns a distribution's functions, which take their variant as trailing flags, into the public ones.

import { real } from '@numlet/base-special';
import { checkSurplus } from './surplus.js';

/** A density or a mass function, with the parameters P. */
export interface Density<P extends number[]> {
  (x: number, ...parameters: P): number;
  /** The natural logarithm, which stays finite where the value underflows. */
  log(x: number, ...parameters: P): number;
  /** A function of `x` alone, with `.log`. */
  factory(...parameters: P): { (x: number): number; log(x: number): number };
}

/** A cumulative distribution function, with the parameters P. */
export interface Cdf<P extends number[]> {
  (x: number, ...parameters: P): number;
  /** The natural logarithm, which keeps its digits where the value underflows or is next to 1. */
  log(x: number, ...parameters: P): number;
  /** The probability of a value above `x`, computed directly. */
  upper(x: number, ...parameters: P): number;
  /** A function of `x` alone, with `.log` and `.upper`. */
  factory(...parameters: P): { (x: number): number; log(x: number): number; upper(x: number): number };
}

/** A quantile function, with the parameters P. */
export interface Quantile<P extends number[]> {
  (p: number, ...parameters: P): number;
  /** The value above which the probability is `p`. */
  upper(p: number, ...parameters: P): number;
  /** A function of `p` alone, with `.upper`. */
  factory(...parameters: P): { (p: number): number; upper(p: number): number };
}

/** Those of the first argument and of the parameters, for errors. */
type Names = readonly string[];
type Formula = (x: number, ...rest: (number | boolean)[]) => number;
type Routine = (x: number, ...rest: unknown[]) => number;
type Flags = readonly [first: boolean, second: boolean];

/** One closure for each count of parameters, as V8 inlines these, and would not inline a spread. */
function checked(name: string, names: Names, f: Formula, first: boolean, second: boolean): Routine {
  const [X, A, B, C] = names;
  // A parameter with a default does not count towards a function's length.
  if (names.length === 2) {
    return (x, a, more = undefined, last = undefined) => {
      if (more !== undefined) checkSurplus(name, names, [more, last]);
      return f(real(name, X, x), real(name, A, a), first, second);
    };
  }
  if (names.length === 3) {
    return (x, a, b, more = undefined, last = undefined) => {
      if (more !== undefined) checkSurplus(name, names, [more, last]);
      return f(real(name, X, x), real(name, A, a), real(name, B, b), first, second);
    };
  }
  return (x, a, b, c, more = undefined, last = undefined) => {
    if (more !== undefined) checkSurplus(name, names, [more, last]);
    return f(real(name, X, x), real(name, A, a), real(name, B, b), real(name, C, c), first, second);
  };
}

function routineOf<T>(name: string, names: Names, f: unknown, variants: Record<string, Flags>): T {
  const main = checked(name, names, f as Formula, false, false);
  const others = Object.entries(variants).map(
    ([key, flags]) => [key, checked(`${name}.${key}`, names, f as Formula, ...flags)] as const,
  );
  const family = (wrap: (routine: Routine) => object): object =>
    Object.assign(wrap(main), Object.fromEntries(others.map(([key, routine]) => [key, wrap(routine)])));
  const factory = (...given: unknown[]): object => {
    const [a, b, c] = names.slice(1).map((parameter, k) => real(`${name}.factory`, parameter, given[k]));
    checkSurplus(`${name}.factory`, names, given.slice(names.length - 1));
    return family((routine) => (x: number, flag: unknown = undefined) => {
      // A number here is the index that `Array.from` passes.
      if (typeof flag === 'boolean') checkSurplus(name, names, [flag]);
      return routine(x, a, b, c);
    });
  };
  Object.defineProperty(main, 'name', { value: name.slice(name.indexOf('.') + 1) });
  return Object.assign(
    family((routine) => routine),
    { factory },
  ) as T;
}

export function densityOf<P extends number[]>(
  name: string,
  names: Names,
  f: (x: number, ...rest: [...parameters: P, log: boolean]) => number,
): Density<P> {
  return routineOf(name, names, f, { log: [true, false] });
}

export function cdfOf<P extends number[]>(
  name: string,
  names: Names,
  f: (x: number, ...rest: [...parameters: P, upper: boolean, log: boolean]) => number,
): Cdf<P> {
  return routineOf(name, names, f, { upper: [true, false], log: [false, true] });
}

export function quantileOf<P extends number[]>(
  name: string,
  names: Names,
  f: (p: number, ...rest: [...parameters: P, upper: boolean]) => number,
): Quantile<P> {
  return routineOf(name, names, f, { upper: [true, false] });
}
