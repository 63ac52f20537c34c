import { describe, typeError } from '@numlet/base-check';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import type { DType, NDArray } from '@numlet/base-ndarray';
import { bytesOf, checkInt64Mode, type Int64Mode } from '@numlet/base-npy';
import { type Entry, entriesOf, extract } from '@numlet/base-zip';
import { fromNpy } from '@numlet/ndarray-from-npy';

export interface Options {
  /** The arrays to read; by default all. */
  names?: readonly string[];
  /** Reads int64 and uint64 as BigInts, or as the nearest float64. By default one that would be rounded is a RangeError. */
  int64?: Int64Mode;
  /** The most bytes that the arrays may have in all, when inflated. The default is 2^30. */
  maxBytes?: number;
}

const NAME = 'fromNpz';

const MISTAKES: Mistakes = [
  [/^(limit|maxsize|maxlength|maxoutputlength)$/, 'use maxBytes'],
  [/^allowpickle$/, 'pickled objects are never read'],
];

/** The wanted entries, by the names of their arrays. */
function chosen(entries: readonly Entry[], names: unknown): Map<string, Entry> {
  const all = new Map<string, Entry>();
  for (const entry of entries) {
    const name = entry.name.replace(/\.npy$/, '');
    if (all.has(name)) throw new TypeError(`${NAME}: the archive has ${describe(name)} twice`);
    if (!entry.name.endsWith('/')) all.set(name, entry);
  }
  if (names === undefined) return all;
  if (!Array.isArray(names)) throw typeError(NAME, 'names', 'an array of strings', names);
  return new Map(
    Array.from(names, (name) => {
      const entry = all.get(name);
      if (entry) return [name, entry];
      const some = [...all.keys()].slice(0, 20).map(describe).join(', ');
      throw new TypeError(`${NAME}: the archive has no array ${describe(name)}; its first are [${some}]`);
    }),
  );
}

function arrayIn(name: string, file: Uint8Array, int64?: Int64Mode): NDArray {
  try {
    return fromNpy<DType>(file, { int64 });
  } catch (error) {
    const message = (error as Error).message.replace(/^fromNpy: /, '');
    throw new (error instanceof RangeError ? RangeError : TypeError)(`${NAME}: in ${describe(name)}, ${message}`);
  }
}

/** Reads the contents of a .npz archive. */
function fromNpz<D extends DType = DType>(
  bytes: ArrayBufferView | ArrayBufferLike,
  options?: Options,
): Promise<Record<string, NDArray<NoInfer<D>>>>;
async function fromNpz(bytes: unknown, options?: Options, ...surplus: unknown[]): Promise<Record<string, NDArray>> {
  const file = bytesOf(NAME, bytes);
  const known = ['names', 'int64', 'maxBytes'];
  const { names, int64, maxBytes = 2 ** 30 } = readStrictOptions(NAME, options, surplus, known, MISTAKES) ?? {};
  checkInt64Mode(NAME, int64);
  if (typeof maxBytes !== 'number' || !(maxBytes >= 0)) throw typeError(NAME, 'maxBytes', 'a number from 0', maxBytes);
  const entries = chosen(entriesOf(NAME, file), names);
  const total = [...entries.values()].reduce((sum, { size }) => sum + size, 0);
  if (total > maxBytes)
    throw new RangeError(
      `${NAME}: the arrays inflate to ${total} bytes, but maxBytes is ${maxBytes}; raise it to read them`,
    );
  const arrays: [string, NDArray][] = [];
  for (const [name, entry] of entries) arrays.push([name, arrayIn(name, await extract(NAME, entry), int64)]);
  // Unlike an assignment, this makes `__proto__` a field like any other.
  return Object.fromEntries(arrays);
}

export { fromNpz as default, fromNpz };
