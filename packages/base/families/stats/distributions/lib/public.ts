// Turns a distribution's functions, which take their variant as trailing flags, into the public ones. There is one closure
// for each count of parameters, as V8 inlines these, and would not inline a spread.
import { real } from '@numlet/base-special';
import { applyTo, type Formula, type Loop } from './arrays.js';
import { checkSurplus } from './surplus.js';
import type { Cdf, Density, LogCdf, Numbers, Plain, Quantile } from './types.js';

/** Those of the first argument and of the parameters, for errors. */
type Names = readonly string[];
type Source = (...args: never[]) => number;
type Routine = (x: unknown, ...rest: unknown[]) => number | Float64Array;
type Flags = readonly [first: boolean, second: boolean];

/** What a definition's `loops` and `optional` say of a member. */
interface Extras {
  loop?: (...args: never[]) => boolean;
  optional?: number;
}

function checked(name: string, names: Names, f: Formula, flags: Flags, { loop, optional }: Extras): Routine {
  const [X, A, B, C, D] = names;
  const [first, second] = flags;
  const other = (x: unknown, ...given: unknown[]): number | Float64Array => {
    const parameters = given.map((value, k) => real(name, names[k + 1], value));
    return applyTo(name, X, x, f, [...parameters, first, second], loop as Loop);
  };
  // A parameter with a default does not count towards a function's length.
  if (names.length === 2) {
    return (x, a, more = undefined, last = undefined) => {
      if (more !== undefined) checkSurplus(name, names, [more, last]);
      return typeof x === 'number' ? f(x, real(name, A, a), first, second) : other(x, a);
    };
  }
  if (names.length === 3) {
    return (x, a, b, more = undefined, last = undefined) => {
      if (more !== undefined) checkSurplus(name, names, [more, last]);
      return typeof x === 'number' ? f(x, real(name, A, a), real(name, B, b), first, second) : other(x, a, b);
    };
  }
  if (names.length === 4) {
    return (x, a, b, given, more = undefined, last = undefined) => {
      if (more !== undefined) checkSurplus(name, names, [more, last]);
      const c = given === undefined ? optional : given;
      if (typeof x !== 'number') return other(x, a, b, c);
      return f(x, real(name, A, a), real(name, B, b), real(name, C, c), first, second);
    };
  }
  return (x, a, b, c, d, more = undefined, last = undefined) => {
    if (more !== undefined) checkSurplus(name, names, [more, last]);
    if (typeof x !== 'number') return other(x, a, b, c, d);
    return f(x, real(name, A, a), real(name, B, b), real(name, C, c), real(name, D, d), first, second);
  };
}

/** `f` of its first argument alone. `rest` has its parameters and its flags. */
function bound(name: string, names: Names, f: Formula, rest: (number | boolean)[], loop?: Loop): Routine {
  const [a, b, c, d, e, g] = rest;
  return (x, flag = undefined) => {
    // A number here is the index that `Array.from` passes.
    if (typeof flag === 'boolean') checkSurplus(name, names, [flag]);
    return typeof x === 'number' ? f(x, a, b, c, d, e, g) : applyTo(name, names[0], x, f, rest, loop);
  };
}

function named<T extends object>(routine: T, name: string): T {
  return Object.defineProperty(routine, 'name', { value: name.slice(name.indexOf('.') + 1) });
}

/** `own` are the flags of the plain call, and `methods` those of each method. */
function routineOf<T>(
  name: string,
  names: Names,
  source: Source,
  extras: Extras = {},
  own: Flags = [false, false],
  methods: Record<string, Flags> = {},
): T {
  const f = source as Formula;
  const variants = Object.entries(methods).map(([key, flags]) => [key, `${name}.${key}`, flags] as const);
  const family = (make: (label: string, flags: Flags) => Routine): Routine => {
    const routine = make(name, own) as Routine & Record<string, Routine>;
    for (const [key, label, flags] of variants) routine[key] = make(label, flags);
    return routine;
  };
  const [, ...parameters] = names;
  const factoryName = `${name}.factory`;
  const factory = (...given: unknown[]): Routine => {
    const values = parameters.map((parameter, k) =>
      real(factoryName, parameter, k === 2 && given[k] === undefined ? extras.optional : given[k]),
    );
    if (given.length > values.length) checkSurplus(factoryName, names, given.slice(values.length));
    return family((label, flags) => bound(label, names, f, [...values, flags[0], flags[1]], extras.loop as Loop));
  };
  const main = family((label, flags) => checked(label, names, f, flags, extras));
  return Object.assign(named(main, name), { factory }) as T;
}

export function densityOf<P extends Numbers>(name: string, names: Names, f: Source, extras?: Extras): Density<P> {
  return routineOf(name, names, f, extras, [false, false], { log: [true, false] });
}

export function logDensityOf<P extends Numbers>(name: string, names: Names, f: Source, extras?: Extras): Plain<P> {
  return routineOf(name, names, f, extras, [true, false]);
}

export function cdfOf<P extends Numbers>(name: string, names: Names, f: Source, extras?: Extras): Cdf<P> {
  return routineOf(name, names, f, extras, [false, false], { upper: [true, false], log: [false, true] });
}

export function logCdfOf<P extends Numbers>(name: string, names: Names, f: Source, extras?: Extras): LogCdf<P> {
  return routineOf(name, names, f, extras, [false, true], { upper: [true, true] });
}

export function quantileOf<P extends Numbers>(name: string, names: Names, f: Source, extras?: Extras): Quantile<P> {
  return routineOf(name, names, f, extras, [false, false], { upper: [true, false] });
}

export function mgfOf<P extends Numbers>(name: string, names: Names, f: Source, extras?: Extras): Plain<P> {
  return routineOf(name, names, f, extras);
}

/** A function of the parameters alone, such as a mean. `names` are theirs. */
export function summaryOf<F extends Source>(name: string, names: Names, source: F): F {
  const f = source as Source as (...parameters: number[]) => number;
  const [A, B, C, D] = names;
  const closures: ((...parameters: unknown[]) => number)[] = [
    (a) => f(real(name, A, a)),
    (a, b) => f(real(name, A, a), real(name, B, b)),
    (a, b, c) => f(real(name, A, a), real(name, B, b), real(name, C, c)),
    (a, b, c, d) => f(real(name, A, a), real(name, B, b), real(name, C, c), real(name, D, d)),
  ];
  return named(closures[names.length - 1], name) as Source as F;
}
