import { describe } from '@numlet/base-check';
import { crc32 } from './crc.js';
import type { Entry } from './directory.js';
import { DEFLATED, damaged, STORED } from './format.js';
import { openStream, pump } from './streams.js';

/** Deflate cannot make data smaller by more than this factor. */
const BEST_RATIO = 1032;

function allocate(routine: string, { name, size }: Entry): Uint8Array {
  try {
    return new Uint8Array(size);
  } catch {
    throw new RangeError(`${routine}: the ${size} bytes of ${describe(name)} are too many to allocate`);
  }
}

/** Whether the data inflate to just the length of `out`. It stops as soon as they pass that. */
async function inflate(routine: string, packed: Uint8Array, out: Uint8Array): Promise<boolean> {
  const stream = openStream(routine, 'DecompressionStream');
  let filled = 0;
  const take = (part: Uint8Array): void => {
    out.set(part, filled);
    filled += part.length;
  };
  return pump(stream, packed, take).then(
    () => filled === out.length,
    () => false,
  );
}

/** An entry's contents, checked, in memory of their own. */
export async function extract(routine: string, entry: Entry): Promise<Uint8Array> {
  const { method, size, packed } = entry;
  const name = describe(entry.name);
  if (entry.isEncrypted) throw new TypeError(`${routine}: ${name} is encrypted`);
  if (method !== STORED && method !== DEFLATED)
    throw new TypeError(`${routine}: ${name} must be stored or deflated, but has the method ${method}`);
  if (method === STORED ? size !== packed.length : size > BEST_RATIO * packed.length)
    throw damaged(routine, `${name} cannot have the size that it claims`);
  const out = allocate(routine, entry);
  if (method === STORED) out.set(packed);
  else if (!(await inflate(routine, packed, out))) throw damaged(routine, `${name} does not inflate to its size`);
  if (crc32(out) !== entry.crc) throw damaged(routine, `the checksum of ${name} is wrong`);
  return out;
}
