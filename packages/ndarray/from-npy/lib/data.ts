import { allocate, bufferOf, type DataOf } from '@numlet/base-ndarray';
import { hostOrder, type StoredDType } from '@numlet/base-npy';
import { BooleanArray, Complex64Array, Complex128Array } from '@numlet/base-packed';
import type { Element } from './element.js';
import { readGeneric } from './generic.js';
import { readTimes, TIME } from './times.js';

type Data = DataOf<StoredDType>;
type Maker = new (buffer: ArrayBufferLike, byteOffset: number, length: number) => Data;

const ARRAYS: Readonly<Record<StoredDType, Maker>> = {
  bool: BooleanArray,
  int8: Int8Array,
  int16: Int16Array,
  int32: Int32Array,
  uint8: Uint8Array,
  uint16: Uint16Array,
  uint32: Uint32Array,
  float32: Float32Array,
  float64: Float64Array,
  complex64: Complex64Array,
  complex128: Complex128Array,
};

function readHalves(out: Float32Array, source: DataView, littleEndian: boolean): void {
  const bits = new Uint32Array(out.buffer);
  for (let i = 0; i < out.length; i++) {
    const half = source.getUint16(2 * i, littleEndian);
    const magnitude = half & 0x7fff;
    // Subnormal numbers become normal. The others keep their digits, under an exponent with a new bias.
    if (magnitude < 0x400) out[i] = magnitude * 2 ** -24;
    else bits[i] = (magnitude << 13) + (magnitude < 0x7c00 ? 0x38000000 : 0x70000000);
    bits[i] |= (half & 0x8000) << 16;
  }
}

function readLongs(out: Float64Array, source: DataView, { code, littleEndian, int64 }: Element): void {
  const signed = code === 'i8';
  const highAt = littleEndian ? 4 : 0;
  for (let i = 0; i < out.length; i++) {
    const word = source.getInt32(8 * i + highAt, littleEndian);
    const high = (signed ? word : word >>> 0) * 2 ** 32;
    const low = source.getUint32(8 * i + 4 - highAt, littleEndian);
    const value = high + low;
    // The subtraction is exact, so it shows whether the sum was.
    if (value - high !== low && int64 !== 'round') {
      throw new RangeError(
        `fromNpy: element ${i} of the ${signed ? 'int64' : 'uint64'} data, ${BigInt(high) + BigInt(low)}, is not exact in float64; give int64: 'bigint' or 'round'`,
      );
    }
    out[i] = value;
  }
}

/** Reverses the bytes of each number of 2, 4 or 8. */
function swap(bytes: DataView, width: number): void {
  const { byteLength } = bytes;
  if (width === 2) {
    for (let at = 0; at < byteLength; at += 2) bytes.setUint16(at, bytes.getUint16(at, true));
    return;
  }
  for (let at = 0, last = width - 4; at < byteLength; at += width) {
    const first = bytes.getUint32(at, true);
    bytes.setUint32(at, bytes.getUint32(at + last, true));
    bytes.setUint32(at + last, first);
  }
}

function isZeroOrOne(bytes: Uint8Array): boolean {
  let all = 0;
  for (let i = 0; i < bytes.length; i++) all |= bytes[i];
  return all < 2;
}

/** The elements that fill `bytes`: a view of them if they are as this machine holds the dtype, and else a copy. */
export function readData(bytes: Uint8Array, element: Element): Data | unknown[] {
  const { code, size, littleEndian, dtype } = element;
  const { buffer, byteOffset, length } = bytes;
  const width = code[0] === 'c' ? size / 2 : size;
  const isForeign = width > 1 && littleEndian !== (hostOrder() === '<');
  const isLong = code === 'i8' || code === 'u8';
  const isTime = TIME.test(code);
  const isReady = dtype === 'bool' ? isZeroOrOne(bytes) : !isForeign && !isLong && !isTime && code !== 'f2';
  if (dtype !== 'generic' && isReady && byteOffset % size === 0)
    return new ARRAYS[dtype](buffer, byteOffset, length / size);

  const out = allocate('fromNpy', dtype, [length / size]);
  const source = new DataView(buffer, byteOffset, length);
  if (dtype === 'generic') readGeneric(out.data as unknown[], source, element);
  else if (isTime) readTimes(out.data as Float64Array, source, littleEndian, code);
  else if (code === 'f2') readHalves(out.data as Float32Array, source, littleEndian);
  else if (isLong) readLongs(out.data as Float64Array, source, element);
  else if (dtype === 'bool') for (let i = 0; i < length; i++) out.data[i] = Math.min(bytes[i], 1);
  else {
    const memory = (out.data as Uint8Array).buffer;
    new Uint8Array(memory).set(bytes);
    if (isForeign) swap(new DataView(memory), width);
  }
  return bufferOf(out) as Data;
}
