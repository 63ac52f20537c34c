import { typedArrayName } from '@numlet/base-check';

type Copies = Map<unknown, unknown>;
type ViewType = new (buffer: unknown, byteOffset: number, length: number) => object;

/** Such as `Date`. Unlike `instanceof`, this knows an object from another realm, as jsdom's are. */
const kindOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** A copy of a built-in whose contents are in no property, if `value` is one. A Map or a Set is left to be filled. */
function copyOfBuiltIn(value: object, copies: Copies): object | undefined {
  if (ArrayBuffer.isView(value)) {
    const name = typedArrayName(value);
    const Type = (globalThis as unknown as Record<string, ViewType>)[name ?? 'DataView'];
    return new Type(
      deepCopy(value.buffer, copies),
      value.byteOffset,
      name ? (value as Uint8Array).length : value.byteLength,
    );
  }
  const kind = kindOf(value);
  if (kind === 'ArrayBuffer' || kind === 'SharedArrayBuffer') return (value as ArrayBuffer).slice(0);
  if (kind === 'Date') return new Date(value as Date);
  if (kind === 'RegExp') return new RegExp(value as RegExp);
  return kind === 'Map' ? new Map() : kind === 'Set' ? new Set() : undefined;
}

/** A copy that shares no object with `value`, other than functions. `copies` keeps cycles and repeats as they were. */
export function deepCopy(value: unknown, copies: Copies): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  const builtIn = copyOfBuiltIn(value, copies);
  const copy = builtIn ?? (Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value)));
  copies.set(value, copy);
  if (builtIn instanceof Map)
    for (const [key, item] of value as Copies) builtIn.set(deepCopy(key, copies), deepCopy(item, copies));
  if (builtIn instanceof Set) for (const item of value as Set<unknown>) builtIn.add(deepCopy(item, copies));
  for (const key of builtIn ? [] : Reflect.ownKeys(value)) {
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if ('value' in property) property.value = deepCopy(property.value, copies);
    Object.defineProperty(copy, key, property);
  }
  return copy;
}
