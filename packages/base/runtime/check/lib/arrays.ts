import { typeError } from './errors.js';

// The getter itself: looking it up on a value is eight times slower once a program has passed many kinds of array.
const tag = /* @__PURE__ */ (() =>
  Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)
    ?.get)() as () => string;

/** The built-in type of a typed array, such as 'Uint8Array' for a Buffer, from any realm; otherwise undefined. */
export function typedArrayName(value: unknown): string | undefined {
  return tag.call(value);
}

export function isFloat64Array(value: unknown): value is Float64Array {
  return tag.call(value) === 'Float64Array';
}

export function isFloat32Array(value: unknown): value is Float32Array {
  return tag.call(value) === 'Float32Array';
}

export function checkFloat64Array(routine: string, name: string, value: unknown): asserts value is Float64Array {
  if (tag.call(value) !== 'Float64Array') throw typeError(routine, name, 'a Float64Array', value);
}

export function checkFloat32Array(routine: string, name: string, value: unknown): asserts value is Float32Array {
  if (tag.call(value) !== 'Float32Array') throw typeError(routine, name, 'a Float32Array', value);
}
