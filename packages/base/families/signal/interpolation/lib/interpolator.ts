import { checkChoice, rangeError, typeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import type { ArrayInput } from '@numlet/base-operands';
import {
  type Bulk,
  type Curve,
  countOf,
  evaluate,
  intervalOf,
  mapPoints,
  type OfPoints,
  realOf,
  valueAt,
  valueIn,
} from '@numlet/base-sampled';
import { areaIn, derivativeIn, integralWithin } from './calculus.js';
import type { Knots } from './knots.js';

type Outside = 'nan' | 'clamp' | 'extend' | 'throw';

export interface InterpolatorOptions {
  /** Beyond the points: NaN (the default), the nearer end's value, the end piece continued, or a RangeError. */
  outside?: Outside;
}

export interface Interpolator extends OfPoints {
  /** The first derivative, or with `order: 2` the second. */
  readonly derivative: {
    <At extends ArrayInput>(at: At, options?: { order?: 1 | 2 }): Bulk<At>;
    (at: number, options: { order?: 1 | 2 }): number;
    (at: number): number;
  };
  /** The integral from a to b. */
  integral(a: number, b: number): number;
}

const MISTAKES: Mistakes = [
  [/^(extrapolate|extrapolation|fillvalue|boundserror|left|right|ext|rule)$/, 'use outside'],
  [/^(kind|method|k)$/, 'linear, cubic and pchip are separate routines'],
];

/** Reads the options of an interpolator that has the `own` ones beside `outside`. */
export function readInterpolatorOptions<T extends InterpolatorOptions>(
  routine: string,
  given: T | undefined,
  surplus: readonly unknown[],
  own: readonly string[] = [],
  mistakes: Mistakes = [],
): Partial<T> & { outside: Outside } {
  if (typeof given === 'object' && given !== null && 'length' in given)
    throw new TypeError(`${routine}: the third argument must be the options; use ${routine}(x, y)(at) for values`);
  const options = readStrictOptions(routine, given, surplus, ['outside', ...own], [...mistakes, ...MISTAKES]);
  const { outside = 'nan' } = options ?? {};
  checkChoice<Outside>(routine, 'outside', outside, ['nan', 'clamp', 'extend', 'throw']);
  return { ...(options as T), outside };
}

/** What a method makes of the knots. */
interface Pieces {
  /** The derivative at each knot. With none, the pieces are lines. */
  slopes?: Float64Array;
  isMonotone?: boolean;
  /** Whether it is extended by repeating the whole. */
  isPeriodic?: boolean;
}

export function interpolator(routine: string, { x, y }: Knots, outside: Outside, pieces: Pieces): Interpolator {
  const { slopes = new Float64Array(0), isMonotone = false, isPeriodic = false } = pieces;
  const end = x.length - 1;
  const [first, last] = [x[0], x[end]];
  const [below, above] = outside === 'clamp' ? [y[0], y[end]] : [NaN, NaN];
  const curve: Curve = { x, y, slopes, isMonotone, below, above };
  const areaWithin = integralWithin(curve);
  const repeats = isPeriodic && outside === 'extend';
  // Each search starts where the last one ended, so that a loop over sorted points takes linear time.
  let interval = 0;

  const isOutside = (at: number): boolean => at < first || at > last;

  function checkInside(name: string, at: number): void {
    if (outside === 'throw' && isOutside(at)) throw rangeError(routine, name, `from ${first} to ${last}`, at);
  }

  /** The point within the knots that is a whole number of periods away. */
  function wrapped(at: number): number {
    const rest = (at - first) % (last - first);
    return rest < 0 ? Math.max(last + rest, first) : Math.min(first + rest, last);
  }

  function value(at: number): number {
    if (at >= first && at <= last) return valueAt(curve, (interval = intervalOf(x, at, interval)), at);
    if (Number.isNaN(at)) return NaN;
    checkInside('at', at);
    if (repeats) return value(wrapped(at));
    if (outside !== 'extend') return at < first ? below : above;
    const i = at < first ? 0 : end - 1;
    return valueIn(curve, i, (at - x[i]) / (x[i + 1] - x[i]));
  }

  function values(points: Float64Array, out: Float64Array): void {
    evaluate(curve, points, out);
    if (outside === 'nan' || outside === 'clamp') return;
    for (let k = 0; k < points.length; k++) if (isOutside(points[k])) out[k] = value(points[k]);
  }

  function derivativeAt(at: number, order: number): number {
    if (at >= first && at <= last) {
      const i = (interval = intervalOf(x, at, interval));
      // A knot just before a gap belongs to the piece that ends there.
      const endsRun = at === x[i] && i > 0 && !Number.isFinite(y[i + 1]);
      return derivativeIn(curve, endsRun ? i - 1 : i, at, order);
    }
    if (Number.isNaN(at)) return NaN;
    checkInside('at', at);
    if (repeats) return derivativeAt(wrapped(at), order);
    if (outside !== 'extend') return outside === 'clamp' ? 0 : NaN;
    return derivativeIn(curve, at < first ? 0 : end - 1, at, order);
  }

  function derivative(at: unknown, ...rest: unknown[]): unknown {
    const hasOptions = typeof rest[0] !== 'number';
    const options = hasOptions ? (rest[0] as { order?: number } | undefined) : undefined;
    const surplus = hasOptions ? rest.slice(1) : [];
    const { order = 1 } = readStrictOptions(routine, options, surplus, ['order'], [[/^(nu|n)$/, 'use order']]) ?? {};
    countOf(routine, 'order', order, 1, 2);
    return mapPoints(routine, at, hasOptions ? [] : rest, (point) => derivativeAt(point, order));
  }

  /** The integral from a up to b, both on one side of the knots. */
  function areaBeyond(a: number, b: number): number {
    if (outside === 'extend') return areaIn(curve, a < first ? 0 : end - 1, a, b);
    const height = a < first ? below : above;
    // An infinite range of zeros has no area.
    return height === 0 ? 0 : height * (b - a);
  }

  function areaOfPeriods(a: number, b: number): number {
    const [from, to] = [wrapped(a), wrapped(b)];
    if (Number.isNaN(from + to)) return NaN;
    const part = from <= to ? areaWithin(from, to) : areaWithin(from, last) + areaWithin(first, to);
    const periods = Math.round((b - a - (to - from)) / (last - first)) - +(from > to);
    return periods > 0 ? part + periods * areaWithin(first, last) : part;
  }

  /** The integral from a up to b. */
  function area(a: number, b: number): number {
    if (!isOutside(a) && !isOutside(b)) return areaWithin(a, b);
    if (repeats) return areaOfPeriods(a, b);
    const before = a < first ? areaBeyond(a, Math.min(b, first)) : 0;
    const after = b > last ? areaBeyond(Math.max(a, last), b) : 0;
    return before + (a < last && b > first ? areaWithin(Math.max(a, first), Math.min(b, last)) : 0) + after;
  }

  function integral(from: number, to: number, ...surplus: unknown[]): number {
    const [a, b] = [realOf(routine, 'a', from), realOf(routine, 'b', to)];
    if (surplus.length > 0) throw typeError(routine, 'an argument after b', 'absent', surplus[0]);
    checkInside('a', a);
    checkInside('b', b);
    return a <= b ? area(a, b) : a > b ? 0 - area(b, a) : NaN;
  }

  const f = (at: unknown, ...rest: unknown[]): unknown => mapPoints(routine, at, rest, value, values);
  return Object.assign(f, { derivative, integral }) as Interpolator;
}
