import { CODES, hostOrder, type Int64Mode, type StoredDType } from '@numlet/base-npy';
import { TIME } from './times.js';

/** What a file's elements are. */
export interface Element {
  /** NumPy's name, without the byte order. */
  code: string;
  size: number;
  littleEndian: boolean;
  /** What they are read as. */
  dtype: StoredDType | 'generic';
  int64?: Int64Mode;
}

/** Those that have no dtype here, and the one that holds them. */
const WIDENED: Readonly<Record<string, StoredDType>> = { f2: 'float32', i8: 'float64', u8: 'float64' };

const UNSUPPORTED: readonly (readonly [code: RegExp, kind: string, advice: string])[] = [
  [/^O/, 'an object', 'it holds pickled Python values'],
  [/^T/, 'a variable-width string', "save x.astype('U<width>')"],
  [/^m8\[\d*[YM]]$/, 'a calendar duration', "a month has no fixed length, so save x.astype('int64')"],
  [/^V/, 'a structured or void', 'save each field as an array of its own'],
  [/^(f12|f16|c24|c32)$/, 'a long double', "save x.astype('float64') or x.astype('complex128')"],
];

/** The size and the dtype of what can be read. */
function storedAs(code: string, int64?: Int64Mode): [size: number, dtype: Element['dtype']] | undefined {
  if (/^[SU][1-9]\d*$/.test(code)) return [Number(code.slice(1)) * (code[0] === 'U' ? 4 : 1), 'generic'];
  if (TIME.test(code)) return [8, 'float64'];
  if (int64 === 'bigint' && /^[iu]8$/.test(code)) return [8, 'generic'];
  if (!/^[a-z]\d+$/.test(code)) return;
  const dtype = WIDENED[code] ?? (Object.keys(CODES) as StoredDType[]).find((name) => CODES[name] === code);
  return dtype && [Number(code.slice(1)), dtype];
}

export function elementOf(descr: string, int64?: Int64Mode): Element {
  const code = descr.replace(/^[<>|=]/, '');
  const found = UNSUPPORTED.find(([pattern]) => pattern.test(code));
  if (found) throw new TypeError(`fromNpy: ${found[1]} dtype, '${descr}', is not supported; ${found[2]}`);
  const stored = storedAs(code, int64);
  if (!stored) throw new TypeError(`fromNpy: the dtype '${descr}' is unknown`);
  const order = descr[0] === '<' || descr[0] === '>' ? descr[0] : hostOrder();
  return { code, size: stored[0], littleEndian: order === '<', dtype: stored[1], int64 };
}
