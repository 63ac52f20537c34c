import { checkChoice } from '@numlet/base-check';
import { copyView, isPacked } from '@numlet/base-copy';
import { type Mistakes, readOptions } from '@numlet/base-input';
import { allocateRaw, createData, type Order, stridesOf, View } from '@numlet/base-ndarray';
import { CODES, headerStart, hostOrder, MAGIC, type StoredDType } from '@numlet/base-npy';
import { type ArrayInput, arrayOf, checkCast, eachValue } from '@numlet/base-operands';

export interface Options {
  /** The version of the format. By default 1, which every NumPy reads, and which holds every array. */
  version?: 1 | 2 | 3;
}

const MISTAKES: Mistakes = [[/^(dtype|descr|order|fortranorder)$/, 'use copy to change the array first']];

/** The data start at a multiple of this, so that they can be mapped into memory. */
const ALIGNMENT = 64;

/** NumPy leaves room for the slowest dimension to grow to so many digits, so that a file can be added to. */
const GROWTH_DIGITS = 21;

function storedDType(given: unknown, x: View): StoredDType {
  if (x.dtype !== 'generic') return x.dtype === 'uint8c' ? 'uint8' : x.dtype;
  let booleans = 0;
  eachValue(x, (value) => {
    if (typeof value === 'boolean') booleans++;
  });
  if (booleans > 0 && booleans === x.size) return 'bool';
  checkCast('toNpy', 'x', given, x, 'float64');
  return 'float64';
}

/** All that comes before the data, with a character for each byte. */
function headerOf(code: string, order: Order, shape: readonly number[], version: number): string {
  const isFortran = order === 'column-major';
  const descr = (code.slice(1) === '1' ? '|' : hostOrder()) + code;
  const tuple = shape.length === 1 ? `${shape},` : shape.join(', ');
  const text = `{'descr': '${descr}', 'fortran_order': ${isFortran ? 'True' : 'False'}, 'shape': (${tuple}), }`;
  const room = shape.length > 0 ? GROWTH_DIGITS - `${shape.at(isFortran ? -1 : 0)}`.length : 0;
  const start = headerStart(version);
  const length = (Math.floor((start + text.length + room + 1) / ALIGNMENT) + 1) * ALIGNMENT - start;
  const opening = MAGIC + String.fromCharCode(version, 0, length % 256, length >> 8);
  return `${opening.padEnd(start, '\0')}${text.padEnd(length - 1)}\n`;
}

/** The contents of a .npy file that holds the array. */
function toNpy(x: ArrayInput, options?: Options): Uint8Array {
  const view = arrayOf('toNpy', 'x', x);
  const { shape, size } = view;
  options = readOptions('toNpy', options, ['version'], MISTAKES);
  const { version = 1 } = options ?? {};
  checkChoice('toNpy', 'version', version, [1, 2, 3]);
  const dtype = storedDType(x, view);
  const isFortran = size > 0 && isPacked(view, 'column-major') && !isPacked(view, 'row-major');
  const order = isFortran ? 'column-major' : 'row-major';
  const header = headerOf(CODES[dtype], order, shape, version);
  const file = allocateRaw('toNpy', 'uint8', [header.length + size * Number(CODES[dtype].slice(1))]).data as Uint8Array;
  for (let i = 0; i < header.length; i++) file[i] = header.charCodeAt(i);
  const Cells = createData(dtype, 0).constructor as Float64ArrayConstructor;
  const data = new Cells(file.buffer, header.length);
  const target = { dtype, storage: dtype, data, buffer: data, order, readonly: false, fresh: true } as const;
  copyView(new View(target, shape, stridesOf(shape, order), 0), view);
  return file;
}

export { toNpy as default, toNpy };
