import { checkChoice, typedArrayName } from '@numlet/base-check';
import { isBooleanArray, isComplex64Array, isComplex128Array, isComplexLike } from '@numlet/base-reinterpret';
import type { Casting, DType } from './types.js';

/** Unsigned, signed, float, complex, boolean or generic. */
export type Kind = 'u' | 'i' | 'f' | 'c' | 'b' | 'g';

type Storage = { new (length: number): ArrayLike<unknown>; name: string; BYTES_PER_ELEMENT?: number };
type Row = { kind: Kind; bits: number; Storage: Storage };

/**
 * Every rule of casting and promotion follows from this table. `bits` is how many binary digits a dtype holds exactly.
 * The rows run from narrow to wide, so a promotion is the first that holds both operands.
 */
export const TABLE: Readonly<Record<DType, Row>> = {
  bool: { kind: 'b', bits: 1, Storage: Uint8Array },
  uint8: { kind: 'u', bits: 8, Storage: Uint8Array },
  uint8c: { kind: 'u', bits: 8, Storage: Uint8ClampedArray },
  int8: { kind: 'i', bits: 7, Storage: Int8Array },
  uint16: { kind: 'u', bits: 16, Storage: Uint16Array },
  int16: { kind: 'i', bits: 15, Storage: Int16Array },
  uint32: { kind: 'u', bits: 32, Storage: Uint32Array },
  int32: { kind: 'i', bits: 31, Storage: Int32Array },
  float32: { kind: 'f', bits: 24, Storage: Float32Array },
  float64: { kind: 'f', bits: 53, Storage: Float64Array },
  complex64: { kind: 'c', bits: 24, Storage: Float32Array },
  complex128: { kind: 'c', bits: 53, Storage: Float64Array },
  generic: { kind: 'g', bits: 0, Storage: Array },
};

export const DTYPES: readonly DType[] = /* @__PURE__ */ Object.keys(TABLE) as DType[];

export function kindOf(dtype: DType): Kind {
  return TABLE[dtype].kind;
}

export function isComplexDType(dtype: string): boolean {
  return dtype === 'complex128' || dtype === 'complex64';
}

/** Checks a dtype's name, or an object that prints as one. `kinds` lists the kinds allowed, as in 'fcg'. */
export function checkDType(routine: string, name: string, value: unknown, kinds = 'uifcbg'): DType {
  // A Node Buffer has the dtype 'binary' in stdlib.
  const text = typeof value === 'object' && value?.toString ? String(value) : value;
  const dtype = (text === 'binary' ? 'uint8' : text) as DType;
  if (typeof dtype !== 'string' || !kinds.includes(TABLE[dtype]?.kind)) {
    const allowed = DTYPES.filter((other) => kinds.includes(TABLE[other].kind));
    checkChoice(routine, name, text, allowed);
  }
  return dtype;
}

/** Whether numbers of one kind are also of the other, given enough digits. */
function isUpward(a: Row, b: Row): boolean {
  const rank = 'uifc'.indexOf(a.kind);
  return rank >= 0 && rank <= 'uifc'.indexOf(b.kind);
}

function isSafe(from: DType, to: DType): boolean {
  return from === to || to === 'generic' || (isUpward(TABLE[from], TABLE[to]) && TABLE[from].bits <= TABLE[to].bits);
}

export function canCast(from: DType, to: DType, casting: Casting = 'safe'): boolean {
  if (from === to || casting === 'unsafe') return true;
  if (casting === 'none' || casting === 'equiv') return false;
  const a = TABLE[from];
  const b = TABLE[to];
  const narrows =
    casting === 'mostly-safe' ? 'fc'.includes(a.kind) && isUpward(a, b) : casting === 'same-kind' && a.kind === b.kind;
  return narrows || isSafe(from, to);
}

/** The narrowest dtype that holds every value of both. Only generic holds both booleans and numbers. */
export function promote(a: DType, b: DType): DType {
  return a === b ? a : (DTYPES.find((dtype) => isSafe(a, dtype) && isSafe(b, dtype)) as DType);
}

/** The dtype that a flat array holds, from any realm or library; generic if it is none of the others. */
export function dtypeOfData(data: unknown): DType {
  const name = typedArrayName(data);
  if (name === 'Float64Array') return 'float64';
  if (name === 'Float32Array') return 'float32';
  if (name) return DTYPES.find((dtype) => dtype !== 'bool' && TABLE[dtype].Storage.name === name) ?? 'generic';
  if (isComplex128Array(data)) return 'complex128';
  return isComplex64Array(data) ? 'complex64' : isBooleanArray(data) ? 'bool' : 'generic';
}

export function dtypeOfScalar(value: unknown): DType {
  if (typeof value === 'number') return 'float64';
  if (typeof value === 'boolean') return 'bool';
  if (!isComplexLike(value)) return 'generic';
  return (value as { BYTES_PER_ELEMENT?: number }).BYTES_PER_ELEMENT === 4 ? 'complex64' : 'complex128';
}

/** Whether a dtype takes a scalar with no more loss than a float's rounding. */
export function holds(dtype: DType, value: unknown): boolean {
  const { kind, bits } = TABLE[dtype];
  if (kind !== 'u' && kind !== 'i') return canCast(dtypeOfScalar(value), dtype, 'mostly-safe');
  return (
    Number.isInteger(value) && (value as number) < 2 ** bits && (value as number) >= (kind === 'u' ? 0 : -(2 ** bits))
  );
}
