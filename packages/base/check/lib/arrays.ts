import { typeError } from './errors.js';

/** The built-in type of a typed array, such as 'Uint8Array' for a Buffer, from any realm; otherwise undefined. */
export function typedArrayName(value: unknown): string | undefined {
  const name: string | undefined = ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;
  return name === 'DataView' ? undefined : name;
}

export function isFloat64Array(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && (value as Float64Array)[Symbol.toStringTag] === 'Float64Array';
}

export function isFloat32Array(value: unknown): value is Float32Array {
  return ArrayBuffer.isView(value) && (value as Float32Array)[Symbol.toStringTag] === 'Float32Array';
}

export function checkFloat64Array(routine: string, name: string, value: unknown): asserts value is Float64Array {
  if (!isFloat64Array(value)) throw typeError(routine, name, 'a Float64Array', value);
}

export function checkFloat32Array(routine: string, name: string, value: unknown): asserts value is Float32Array {
  if (!isFloat32Array(value)) throw typeError(routine, name, 'a Float32Array', value);
}
