import { rangeError } from '@numlet/base-check';
import { crc32 } from './crc.js';
import { CENTRAL, DEFLATED, END, LOCAL, MAX16, MAX32, STORED } from './format.js';
import { openStream, pump } from './streams.js';

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

/** Version 2.0 of the format, which has deflate. */
const VERSION = 20;
const UTF8_FLAG = 0x800;

/** 1 January 1980, the first date of the format. With no clock, equal arrays give equal files. */
const DATE = 0x21;

/** The bytes of some numbers of 16 bits, little-endian. */
const shorts = (...values: number[]): Uint8Array =>
  Uint8Array.from(values.flatMap((value) => [value & 255, value >> 8]));

/** A number of 32 bits as two of 16. */
const long = (value: number): number[] => [value & MAX16, value >>> 16];

const lengthOf = (parts: readonly Uint8Array[]): number => parts.reduce((sum, part) => sum + part.length, 0);

async function deflate(routine: string, contents: Uint8Array): Promise<Uint8Array[]> {
  const parts: Uint8Array[] = [];
  await pump(openStream(routine, 'CompressionStream'), contents, (part) => parts.push(part));
  return parts;
}

function checkBelow(routine: string, what: string, value: number, limit: number): void {
  if (value >= limit) throw rangeError(routine, what, `below ${limit}`, value);
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const out = new Uint8Array(lengthOf(parts));
  let at = 0;
  for (const part of parts) {
    out.set(part, at);
    at += part.length;
  }
  return out;
}

/** An archive of some files. It has no Zip64 records, and so is below 4 GB. */
export async function zip(
  routine: string,
  files: [name: string, contents: Uint8Array][],
  compress: boolean,
): Promise<Uint8Array> {
  checkBelow(routine, 'the number of arrays', files.length, MAX16);
  const entries: Uint8Array[][] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [text, contents] of files) {
    const name = new TextEncoder().encode(text);
    checkBelow(routine, 'the length of a name', name.length, MAX16);
    checkBelow(routine, 'the size of an array', contents.length, MAX32);
    const data = compress ? await deflate(routine, contents) : [contents];
    // biome-ignore format: how it is written, its time, its contents, and the lengths of its name and extra fields
    const shared = [
      VERSION, UTF8_FLAG, compress ? DEFLATED : STORED,
      0, DATE,
      ...long(crc32(contents)), ...long(lengthOf(data)), ...long(contents.length),
      name.length, 0,
    ];
    const entry = [shorts(...long(LOCAL.signature), ...shared), name, ...data];
    entries.push(entry);
    // The zeros are for a comment, a disk's number, and the file's attributes.
    directory.push(shorts(...long(CENTRAL.signature), VERSION, ...shared, 0, 0, 0, 0, 0, ...long(offset)), name);
    offset += lengthOf(entry);
  }
  const size = lengthOf(directory);
  checkBelow(routine, 'the size of the archive', offset + size + END.length, MAX32);
  const end = shorts(...long(END.signature), 0, 0, files.length, files.length, ...long(size), ...long(offset), 0);
  return joined([...entries.flat(), ...directory, end]);
}
