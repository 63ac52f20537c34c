// Codes for an Arrow column of text, or with a dictionary, from its buffers.
import { type ArrowChunk, type ArrowVector, markNulls, readIndices } from '@numlet/base-input';
import { distinctRows, rangeOf, recode, tally } from './codes.js';
import { dropEmpty } from './numbers.js';
import type { Coding, Key } from './types.js';
import { codeValues } from './values.js';

declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };

/** From each row's position in a list of keys, which may repeat or have no row. The list gains null, for the nulls. */
function codeByPositions(
  routine: string,
  name: string,
  column: ArrowVector,
  codes: Int32Array,
  list: unknown[],
): Coding {
  markNulls(column, codes, list.push(null) - 1);
  const rows = tally(codes, list.length);
  const inner = codeValues(routine, name, list);
  const counts = new Int32Array(inner.keys.length);
  for (let k = 0; k < rows.length; k++) counts[inner.codes[k]] += rows[k];
  // The list is renumbered first, so that the rows need only one pass.
  const [kept, left] = dropEmpty(inner.codes, counts);
  recode(codes, inner.codes);
  return { codes, counts: left, keys: Array.from(kept, (code) => inner.keys[code]) };
}

const damaged = (routine: string, name: string): RangeError =>
  new RangeError(`${routine}: ${name} is a damaged Arrow column, which points outside its buffers`);

export function codeDictionary(
  routine: string,
  name: string,
  column: ArrowVector,
  code: (entries: ArrowVector) => Coding,
): Coding {
  const codes = new Int32Array(column.length);
  const list: (Key | null)[] = [];
  let dictionary: ArrowVector | undefined;
  let positions: Int32Array = codes;
  let start = 0;
  for (const chunk of column.data) {
    const part = codes.subarray(start, (start += chunk.length));
    if (chunk.nullCount === chunk.length) continue;
    if (chunk.dictionary !== dictionary) {
      const entries = code((dictionary = chunk.dictionary as ArrowVector));
      positions = entries.codes.map((entry) => list.length + entry);
      for (const key of entries.keys) list.push(key);
    }
    part.set(chunk.values.BYTES_PER_ELEMENT < 8 ? chunk.values.subarray(0, part.length) : readIndices(chunk));
    // A null may have any index.
    markNulls({ data: [chunk] }, part, 0);
    const { 0: least, 1: greatest } = rangeOf(part);
    if (least < 0 || greatest >= positions.length) throw damaged(routine, name);
    recode(part, positions);
  }
  return codeByPositions(routine, name, column, codes, list);
}

/** The bytes of all the chunks, and where each row starts in them. One chunk is not copied. */
function joined(chunks: readonly ArrowChunk[], rows: number): [Uint8Array, Int32Array] | undefined {
  const [{ values, valueOffsets }] = chunks;
  if (chunks.length === 1 && valueOffsets instanceof Int32Array) return [values, valueOffsets.subarray(0, rows + 1)];
  const parts = chunks.map((chunk) =>
    chunk.values.subarray(Number(chunk.valueOffsets[0]), Number(chunk.valueOffsets[chunk.length])),
  );
  const total = parts.reduce((sum, part) => sum + part.length, 0);
  if (total >= 2 ** 31) return;
  const bytes = chunks.length === 1 ? parts[0] : new Uint8Array(total);
  const offsets = new Int32Array(rows + 1);
  for (let k = 0, row = 0, at = 0; k < chunks.length; at += parts[k++].length) {
    const { buffer, byteOffset, byteLength, BYTES_PER_ELEMENT } = chunks[k].valueOffsets;
    // The low half of an offset of 64 bits is enough for a difference that fits.
    const [words, step] = [new Int32Array(buffer, byteOffset, byteLength / 4), BYTES_PER_ELEMENT / 4];
    for (let i = 1; i <= chunks[k].length; i++) offsets[++row] = at + words[i * step] - words[0];
    if (bytes !== parts[k]) bytes.set(parts[k], at);
  }
  return [bytes, offsets];
}

function isSound(bytes: Uint8Array, offsets: Int32Array, rows: number): boolean {
  for (let i = 0; i < rows; i++) if (!(offsets[i] <= offsets[i + 1])) return false;
  return offsets[0] >= 0 && offsets[rows] <= bytes.length;
}

/** For Utf8 and LargeUtf8. It gives nothing for a column that is empty, has 2 GB of text, or lacks offsets. */
export function codeText(routine: string, name: string, column: ArrowVector): Coding | undefined {
  const chunks = column.data.filter((chunk) => chunk.length > 0);
  // Arrow pads a short column with a chunk that has no offsets.
  const hasOffsets = chunks.length > 0 && chunks.every((chunk) => chunk.valueOffsets?.length > chunk.length);
  const text = hasOffsets && joined(chunks, column.length);
  if (!text) return;
  const [bytes, offsets] = text;
  if (!isSound(bytes, offsets, column.length)) throw damaged(routine, name);
  const codes = new Int32Array(column.length);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  // A copy of the bytes, as a browser decodes none that are shared.
  const textOf = (row: number): string => decoder.decode(bytes.slice(offsets[row], offsets[row + 1]));
  return codeByPositions(routine, name, column, codes, Array.from(distinctRows(bytes, offsets, codes), textOf));
}
