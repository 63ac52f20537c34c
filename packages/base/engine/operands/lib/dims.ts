import { checkOptions } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { checkIntegers, resolveIndex, sameShape } from '@numlet/base-ndarray';
import { MISSING, OUTPUT, refuseOutput } from './mistakes.js';

/** What the options give as `dims`, a list, or as `dim`, an integer or a list. */
export function dimsGiven(routine: string, { dims, dim }: { dims?: unknown; dim?: unknown }): number[] | undefined {
  const plural = dims === undefined ? dims : checkIntegers(routine, 'dims', dims);
  if (dim === undefined) return plural;
  const single = checkIntegers(routine, 'dim', typeof dim === 'number' ? [dim] : dim);
  if (plural && !sameShape(plural, single)) throw new RangeError(`${routine}: dim and dims must agree`);
  return single;
}

/** The same for a routine that works along one dimension, whose range the caller checks. */
export function dimGiven(
  routine: string,
  options: { dims?: unknown; dim?: unknown } | undefined,
  fallback: number,
): number {
  if (options?.dims === undefined && !Array.isArray(options?.dim))
    return options?.dim === undefined ? fallback : (options.dim as number);
  const list = dimsGiven(routine, options as object) as number[];
  if (list.length !== 1) throw new RangeError(`${routine}: dims must name one dimension, but names ${list.length}`);
  return list[0];
}

export interface DimOptions {
  /** The dimension to work along. A negative one counts from the end. */
  dim?: number;
  /** Another name for `dim`, as a list of one. */
  dims?: ArrayLike<number>;
}

/** Checks the options of a routine that works along one of `rank` dimensions, and gives that dimension. */
export function dimOf(
  routine: string,
  options: DimOptions | undefined,
  rank: number,
  fallback: number,
  known: readonly string[] = [],
  mistakes: Mistakes = [],
): number {
  if (options !== undefined) {
    checkOptions(routine, options);
    refuseOutput(routine, options);
    const axis = [/^(axis|axes|dimensions?)$/, 'use dim'] as const;
    options = readOptions(routine, options, ['dim', 'dims', ...known], [axis, ...mistakes, ...OUTPUT]);
  }
  if (rank === 0) throw new TypeError(`${routine}: the shape must have a dimension, but is []`);
  return resolveIndex(routine, 'dim', dimGiven(routine, options, fallback), rank, 'normalize') + 0;
}

const ALONG_DIMS = ['dims', 'dim', 'keepdims', 'dtype'];

// A call, so that a bundler can drop it.
const DIMS_MISTAKES: Mistakes = /* @__PURE__ */ OUTPUT.concat(MISSING, [
  [/^(axis|axes|dimensions?)$/, 'use dims'],
  [/^keepdim$/, 'use keepdims'],
  [/^(weights?|initial|(group)?by)$/, 'this routine has no such thing'],
]);

/** The options that a routine has beside `dims`, `keepdims` and `dtype`, and other libraries' names for them. */
export interface MoreOptions {
  readonly known: readonly string[];
  readonly mistakes: Mistakes;
}

export function moreOptions(known: readonly string[], mistakes: Mistakes): MoreOptions {
  return { known: [...ALONG_DIMS, ...known], mistakes: [...mistakes, ...DIMS_MISTAKES] };
}

/** Reads the options of a routine that works along some dimensions. */
export function readDimsOptions<T>(routine: string, options: T, more?: MoreOptions): T {
  if (options === undefined) return options;
  refuseOutput(routine, options);
  return readOptions(routine, options, more?.known ?? ALONG_DIMS, more?.mistakes ?? DIMS_MISTAKES);
}

/** The dimensions that such options name, as a set with bit d for dimension d. If they name none: `fallback`, or all. */
export function dimSetOf(
  routine: string,
  options: { dims?: unknown; dim?: unknown } | undefined,
  rank: number,
  fallback = -1,
): number {
  const list = options && dimsGiven(routine, options);
  if (list === undefined) return fallback;
  let dims = 0;
  for (const given of list) {
    const d = resolveIndex(routine, 'each of dims', given, rank, 'normalize');
    if ((dims >> d) & 1) throw new RangeError(`${routine}: dims must not repeat, but names dimension ${d} twice`);
    dims |= 1 << d;
  }
  return dims;
}
