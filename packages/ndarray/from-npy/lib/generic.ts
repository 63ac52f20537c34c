// The elements that only a generic array can hold: strings and BigInts.
import type { Element } from './element.js';

/** `U` has four bytes for each character, and `S` one. Both are padded with zeros. */
function stringAt(source: DataView, i: number, { code, size, littleEndian }: Element): string {
  const width = code[0] === 'U' ? 4 : 1;
  const pointAt = (at: number): number => (width === 4 ? source.getUint32(at, littleEndian) : source.getUint8(at));
  const start = i * size;
  let end = start + size;
  while (end > start && pointAt(end - width) === 0) end -= width;
  let text = '';
  for (let at = start; at < end; at += width) {
    const point = pointAt(at);
    if (point > 0x10ffff) throw new RangeError(`fromNpy: element ${i} has the character ${point}, beyond Unicode`);
    text += String.fromCodePoint(point);
  }
  return text;
}

export function readGeneric(out: unknown[], source: DataView, element: Element): void {
  const { code, littleEndian } = element;
  for (let i = 0; i < out.length; i++) {
    if (code === 'i8') out[i] = source.getBigInt64(8 * i, littleEndian);
    else if (code === 'u8') out[i] = source.getBigUint64(8 * i, littleEndian);
    else out[i] = stringAt(source, i, element);
  }
}
