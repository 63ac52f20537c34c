// Decodes an Arrow column from its buffers.
import { type ArrowChunk, type ArrowVector, floatsFor, isStored } from './arrow.js';

const WORD = 0x1_0000_0000;

/** Milliseconds in a unit, or minus the units in a millisecond. Other types keep their own units. */
const SCALES: Readonly<Record<string, number>> = {
  'Date32<DAY>': 86_400_000,
  'Timestamp<SECOND>': 1000,
  'Timestamp<MICROSECOND>': -1000,
  'Timestamp<NANOSECOND>': -1_000_000,
};

const bitAt = (bitmap: Uint8Array, index: number): number => (bitmap[index >> 3] >> (index & 7)) & 1;

const isNull = (chunk: ArrowChunk, i: number): boolean =>
  chunk.nullCount > 0 && !bitAt(chunk.nullBitmap, chunk.offset + i);

/** Writes `value` at each null of a column. */
export function markNulls<T>(column: Pick<ArrowVector, 'data'>, out: { [index: number]: T }, value: T): void {
  let start = 0;
  for (const { nullCount, nullBitmap, offset, length } of column.data) {
    for (let bit = offset, end = offset + length; nullCount > 0 && bit < end; bit = (bit | 7) + 1) {
      // The clear bits of this byte, from `bit` on.
      let nulls = ~nullBitmap[bit >> 3] & (0xff << (bit & 7)) & 0xff;
      for (; nulls; nulls &= nulls - 1) {
        const at = (bit & ~7) + 31 - Math.clz32(nulls & -nulls);
        if (at < end) out[start + at - offset] = value;
      }
    }
    start += length;
  }
}

/** Reads integers of 64 bits by their halves, as a BigInt for each would be slow. False means that one was rounded. */
function readWide(chunk: ArrowChunk, isUnsigned: boolean, divisor: number, out: Float64Array): boolean {
  const { buffer, byteOffset, byteLength } = chunk.values;
  const words = new Int32Array(buffer, byteOffset, byteLength / 4);
  for (let i = 0; i < out.length; i++) {
    const low = words[2 * i] >>> 0;
    const high = isUnsigned ? words[2 * i + 1] >>> 0 : words[2 * i + 1];
    if (divisor > 1) {
      // Long division, so that whole milliseconds stay whole.
      const quotient = Math.trunc(high / divisor);
      out[i] = quotient * WORD + ((high - quotient * divisor) * WORD + low) / divisor;
    } else if ((out[i] = high * WORD + low) - high * WORD !== low && !isNull(chunk, i)) {
      return false;
    }
  }
  return true;
}

function halfOf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const size = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return (bits >> 15 ? -1 : 1) * (exponent < 31 ? size : fraction ? NaN : Infinity);
}

/** Reads a chunk of the named type, with anything at its nulls. False means that an integer was rounded. */
function readChunk(type: string, chunk: ArrowChunk, out: Float64Array): boolean {
  const scale = SCALES[type.replace(/, .*/, '>')] ?? 1;
  if (/^(U?[Ii]nt64|Date64|Time64|Timestamp|Duration)/.test(type)) {
    if (!readWide(chunk, type === 'Uint64', -scale, out)) return false;
  } else {
    out.set(chunk.values.subarray(0, out.length));
  }
  if (type === 'Float16') for (let i = 0; i < out.length; i++) out[i] = halfOf(out[i]);
  if (scale > 1) for (let i = 0; i < out.length; i++) out[i] *= scale;
  return true;
}

/** The positions in its dictionary of a chunk's rows, with anything at its nulls. */
export function readIndices(chunk: ArrowChunk): Float64Array {
  const indices = new Float64Array(chunk.length);
  if (chunk.values.BYTES_PER_ELEMENT === 8) readWide(chunk, false, 1, indices);
  else indices.set(chunk.values.subarray(0, chunk.length));
  return indices;
}

function booleansOf(column: ArrowVector): unknown[] {
  const out = new Array<boolean | null>(column.length);
  let at = 0;
  for (const { values, offset, length } of column.data)
    for (let i = 0; i < length; i++) out[at++] = bitAt(values, offset + i) === 1;
  markNulls(column, out, null);
  return out;
}

/**
 * A column of numbers or times as floats, with NaN for null, and one of booleans as a plain array. Any other column is
 * returned as it is, and so is one with an integer that float64 would round.
 */
export function decode(column: ArrowVector): ArrayLike<unknown> | ArrowVector {
  const type = `${column.type}`;
  const Floats = floatsFor(column);
  if (!Floats) return type === 'Bool' ? booleansOf(column) : column;
  if (isStored(column)) return column.toArray();
  const out = new Floats(column.length);
  let dictionary: ArrowVector | undefined;
  let entries: ArrayLike<unknown> | ArrowVector = [];
  let start = 0;
  for (const chunk of column.data) {
    const part = out.subarray(start, (start += chunk.length));
    if (chunk.nullCount === chunk.length) continue;
    if (!chunk.dictionary) {
      if (!readChunk(type, chunk, part)) return column;
      continue;
    }
    if (chunk.dictionary !== dictionary) entries = decode((dictionary = chunk.dictionary));
    if (entries === dictionary) return column;
    const indices = readIndices(chunk);
    for (let i = 0; i < part.length; i++) part[i] = (entries as Float64Array)[indices[i]];
  }
  markNulls(column, out, NaN);
  return out;
}
