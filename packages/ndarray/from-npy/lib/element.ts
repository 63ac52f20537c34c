import { CODES, hostOrder, type StoredDType } from '@numlet/base-npy';

/** What a file's elements are. */
export interface Element {
  /** NumPy's name, without the byte order. */
  code: string;
  size: number;
  littleEndian: boolean;
  /** What they are read as. */
  dtype: StoredDType;
}

/** Those that have no dtype here, and the one that holds them. */
const WIDENED: Readonly<Record<string, StoredDType>> = { f2: 'float32', i8: 'float64', u8: 'float64' };

const UNSUPPORTED: readonly (readonly [code: RegExp, kind: string, advice: string])[] = [
  [/^O/, 'an object', 'it holds pickled Python values'],
  [/^[SUaT]/, 'a string', 'save the text in another format'],
  [/^M/, 'a date (datetime64)', "save x.astype('datetime64[ms]').astype('int64')"],
  [/^m/, 'a duration (timedelta64)', "save x.astype('int64')"],
  [/^V/, 'a structured or void', 'save each field as an array of its own'],
  [/^(f12|f16|c24|c32)$/, 'a long double', "save x.astype('float64') or x.astype('complex128')"],
];

export function elementOf(descr: string): Element {
  const code = descr.replace(/^[<>|=]/, '');
  const dtype = /^[a-z]\d+$/.test(code)
    ? (WIDENED[code] ?? (Object.keys(CODES) as StoredDType[]).find((name) => CODES[name] === code))
    : undefined;
  if (dtype) {
    const order = descr[0] === '<' || descr[0] === '>' ? descr[0] : hostOrder();
    return { code, size: Number(code.slice(1)), littleEndian: order === '<', dtype };
  }
  const found = UNSUPPORTED.find(([pattern]) => pattern.test(code));
  if (!found) throw new TypeError(`fromNpy: the dtype '${descr}' is unknown`);
  throw new TypeError(`fromNpy: ${found[1]} dtype, '${descr}', is not supported; ${found[2]}`);
}
