// The kinds of array that a generic strided routine takes, and the checks that every strided routine shares.
import { throws } from './assert.ts';
import type { Test } from './backends.ts';
import { accessor, indices, spread } from './data.ts';

type Numbers = ArrayLike<number> | ReturnType<typeof accessor<number>>;
type Make = (values: number[]) => Numbers;

/** One maker for each path through a generic routine. */
export const COLLECTIONS: Record<string, Make> = {
  'plain arrays': (values) => values.slice(),
  Float64Arrays: (values) => Float64Array.from(values),
  Float32Arrays: (values) => Float32Array.from(values),
  'array-like objects': (values) => Object.assign({ length: values.length }, values),
  'get/set arrays': (values) => accessor(values.slice()),
};

export function list(x: Numbers): number[] {
  const result = new Array<number>(x.length);
  for (let i = 0; i < x.length; i++) result[i] = 'get' in x ? x.get(i) : x[i];
  return result;
}

/** Whether the maker's arrays hold every double. */
export function isWide(make: Make): boolean {
  return list(make([0.1]))[0] === 0.1;
}

/**
 * Lays values out among NaNs, which spoil any result that reads them. Gives the arguments of the `.ndarray` form, and
 * the values as the routine will meet them. With an odd `pad`, a typed array's elements are off the vector boundaries.
 */
export function vector(
  make: Make,
  values: number[],
  stride: number,
  pad = 0,
): { args: [Numbers, number, number]; seen: number[] } {
  const { data, offset } = spread(values, stride, NaN, pad);
  const array = make(data);
  const stored = list(array);
  return { args: [array, stride, offset], seen: indices(values.length, stride, offset).map((i) => stored[i]) };
}

/** Spoils each argument of a valid call in turn. Counts exceed 1, and arrays have no element to spare. */
export function refusesBadArguments(
  t: Test,
  routine: (...args: unknown[]) => unknown,
  args: unknown[],
  make: Make,
  free: number[] = [],
): void {
  for (const [i, good] of args.entries()) {
    const spoil = (bad: unknown) => (): unknown => routine(...args.with(i, bad));
    for (const bad of [undefined, null, '1', 1n, {}]) throws(t, spoil(bad), TypeError, /^\w+: \w+ must be .+, but is /);
    if (typeof good === 'object') {
      throws(t, spoil(make([1])), RangeError, /^\w+: \w+ needs \d+ elements for .+, but has 1$/);
    } else if (!free.includes(i)) {
      for (const bad of [0.5, NaN, Infinity]) throws(t, spoil(bad), TypeError, /must be an integer/);
      throws(t, spoil(2 ** 53), RangeError);
    }
  }
}
