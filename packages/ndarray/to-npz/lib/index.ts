import { checkBoolean, describe, typeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions, scalarOf } from '@numlet/base-input';
import { isNDArrayLike } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';
import { zip } from '@numlet/base-zip';
import { toNpy } from '@numlet/ndarray-to-npy';

export interface Options {
  /** Deflates the arrays. By default they are stored as they are. */
  compress?: boolean;
}

const NAME = 'toNpz';
const MISTAKES: Mistakes = [[/^(compressed|compression|deflate|level)$/, 'use compress']];

function fileOf([name, x]: [string, ArrayInput]): [string, Uint8Array] {
  // Python ends a name at a zero, and UTF-8 has no half of a surrogate pair.
  if (name.includes('\0') || /\p{Surrogate}/u.test(name))
    throw typeError(NAME, 'a name', 'well-formed text with no zero character', name);
  try {
    return [`${name}.npy`, toNpy(Array.isArray(x) ? x.map((value) => scalarOf(value)) : x)];
  } catch (error) {
    if (error instanceof Error)
      error.message = error.message.replace(/^toNpy:/, () => `${NAME}: in ${describe(name)},`);
    throw error;
  }
}

/** The contents of a .npz archive that holds the arrays. */
function toNpz<Arrays extends { [Name in keyof Arrays]: ArrayInput }>(
  arrays: Arrays & object,
  options?: Options,
): Promise<Uint8Array>;
async function toNpz(arrays: object, options?: Options, ...surplus: unknown[]): Promise<Uint8Array> {
  if (Object.prototype.toString.call(arrays) !== '[object Object]' || isNDArrayLike(arrays))
    throw typeError(NAME, 'arrays', 'a record of arrays, such as { x }', arrays);
  const { compress = false } = readStrictOptions(NAME, options, surplus, ['compress'], MISTAKES) ?? {};
  checkBoolean(NAME, 'compress', compress);
  return zip(NAME, Object.entries(arrays).map(fileOf), compress);
}

export { toNpz as default, toNpz };
