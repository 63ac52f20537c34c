// CRC-32, eight bytes at a time, by the slicing of Kounavis and Berry.

const POLYNOMIAL = 0xedb88320;

let tables: Int32Array | undefined;

/** Entry 256 k + b is the remainder of the byte b followed by k zeros. */
function makeTables(): Int32Array {
  const made = new Int32Array(8 * 256);
  for (let i = 0; i < made.length; i++) {
    let remainder = i < 256 ? i : made[i - 256];
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
    made[i] = remainder;
  }
  return made;
}

export function crc32(bytes: Uint8Array): number {
  const T = (tables ??= makeTables());
  const { length } = bytes;
  const words = new DataView(bytes.buffer, bytes.byteOffset, length);
  let crc = -1;
  let i = 0;
  for (; i + 8 <= length; i += 8) {
    const a = crc ^ words.getInt32(i, true);
    const b = words.getInt32(i + 4, true);
    // biome-ignore format: a word on each line
    crc =
      T[0x700 + (a & 255)] ^ T[0x600 + ((a >>> 8) & 255)] ^ T[0x500 + ((a >>> 16) & 255)] ^ T[0x400 + (a >>> 24)] ^
      T[0x300 + (b & 255)] ^ T[0x200 + ((b >>> 8) & 255)] ^ T[0x100 + ((b >>> 16) & 255)] ^ T[b >>> 24];
  }
  for (; i < length; i++) crc = (crc >>> 8) ^ T[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}
