import { checkIntegers, sameShape } from '@numlet/base-ndarray';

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
