// The list of an archive's entries, from the central directory at its end. Every position is checked before it is used.
import { CENTRAL, damaged, END, END64, LOCAL, LOCATOR, MAX16, MAX32 } from './format.js';

declare const TextDecoder: new (label: string, options: object) => { decode(bytes: Uint8Array): string };

export interface Entry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  /** The size that the entry claims to have when it is inflated. */
  readonly size: number;
  /** Its bytes as they lie in the archive. */
  readonly packed: Uint8Array;
}

const ZIP64_FIELD = 1;

class Archive {
  constructor(
    readonly routine: string,
    readonly file: Uint8Array,
  ) {}

  check(holds: boolean, cause: string): void {
    if (!holds) throw damaged(this.routine, cause);
  }

  bytes(at: number, length: number): Uint8Array {
    this.check(at + length <= this.file.length, 'a part of it lies beyond its end');
    return this.file.subarray(at, at + length);
  }

  /** An unsigned little-endian integer of so many bytes. */
  number(at: number, width: number): number {
    this.check(at + width <= this.file.length, 'a part of it lies beyond its end');
    let value = 0;
    for (let i = width - 1; i >= 0; i--) value = 256 * value + this.file[at + i];
    return value;
  }

  has({ signature }: { signature: number }, at: number): boolean {
    return at >= 0 && this.number(at, 4) === signature;
  }
}

/** The last record is followed by a comment, which may itself hold the signature. */
function findEnd(archive: Archive): number {
  const { routine, file } = archive;
  const last = file.length - END.length;
  for (let at = last; at >= Math.max(last - MAX16, 0); at--)
    if (archive.has(END, at) && at + archive.number(at + 20, 2) <= last) return at;
  archive.check(file[0] !== 0x50 || file[1] !== 0x4b, 'it has no directory, and may be cut short');
  throw new TypeError(`${routine}: this is not a .npz, which is a zip archive; for a .npy file use fromNpy`);
}

function findDirectory(archive: Archive): { start: number; end: number; count: number } {
  const at = findEnd(archive);
  const locator = at - LOCATOR.length;
  if (!archive.has(LOCATOR, locator))
    return { start: archive.number(at + 16, 4), end: at, count: archive.number(at + 10, 2) };
  const end = archive.number(locator + 8, 8);
  archive.check(archive.has(END64, end), 'its Zip64 record is missing');
  return { start: archive.number(end + 48, 8), end, count: archive.number(end + 32, 8) };
}

/** Replaces each number that 32 bits could not hold by the next one in the Zip64 field, among the extra fields. */
function widen(archive: Archive, numbers: number[], start: number, end: number): number[] {
  if (!numbers.includes(MAX32)) return numbers;
  let at = start;
  while (at < end && archive.number(at, 2) !== ZIP64_FIELD) at += 4 + archive.number(at + 2, 2);
  let next = at + 4;
  return numbers.map((value) => {
    if (value !== MAX32) return value;
    next += 8;
    archive.check(next <= end, 'an entry lacks its Zip64 field');
    return archive.number(next - 8, 8);
  });
}

/** The checksum does not cover a name, so its two copies are compared. */
function dataStart(archive: Archive, at: number, name: Uint8Array): number {
  archive.check(archive.has(LOCAL, at), 'an entry is not where the directory says');
  const own = archive.bytes(at + LOCAL.length, archive.number(at + 26, 2));
  archive.check(own.length === name.length && own.every((byte, i) => byte === name[i]), 'an entry has two names');
  return at + LOCAL.length + own.length + archive.number(at + 28, 2);
}

function decodeName(routine: string, name: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
  try {
    return decoder.decode(name.slice());
  } catch {
    throw new TypeError(`${routine}: the name of an entry is not UTF-8`);
  }
}

export function entriesOf(routine: string, file: Uint8Array): Entry[] {
  const archive = new Archive(routine, file);
  const { start, end, count } = findDirectory(archive);
  const entries: Entry[] = [];
  let at = start;
  while (at < end) {
    archive.check(archive.has(CENTRAL, at), 'its directory is malformed');
    const name = archive.bytes(at + CENTRAL.length, archive.number(at + 28, 2));
    const extra = at + CENTRAL.length + name.length;
    const comment = extra + archive.number(at + 30, 2);
    const narrow = [24, 20, 42].map((field) => archive.number(at + field, 4));
    const [size, packedSize, local] = widen(archive, narrow, extra, comment);
    entries.push({
      packed: archive.bytes(dataStart(archive, local, name), packedSize),
      name: decodeName(routine, name),
      isEncrypted: archive.number(at + 8, 2) % 2 === 1,
      method: archive.number(at + 10, 2),
      crc: archive.number(at + 16, 4),
      size,
    });
    at = comment + archive.number(at + 32, 2);
  }
  archive.check(at === end && entries.length === count, 'its directory does not have the length that it claims');
  // Entries that shared their bytes could make a small file cost any amount of time.
  archive.check(entries.reduce((sum, { packed }) => sum + packed.length, 0) <= start, 'its entries overlap');
  return entries;
}
