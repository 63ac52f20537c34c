declare function structuredClone<T>(value: T): T;

/** A copy that shares no object with `value`, other than functions. `copies` keeps cycles and repeats as they were. */
export function deepCopy(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  // A Date, a Map or a typed array keeps its contents where only the runtime can reach them.
  const isBuiltIn =
    ArrayBuffer.isView(value) || [Date, RegExp, Map, Set, ArrayBuffer].some((type) => value instanceof type);
  if (isBuiltIn) return copies.set(value, structuredClone(value)).get(value);
  const copy = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value));
  copies.set(value, copy);
  for (const key of Reflect.ownKeys(value)) {
    const property = Object.getOwnPropertyDescriptor(value, key) as PropertyDescriptor;
    if ('value' in property) property.value = deepCopy(property.value, copies);
    Object.defineProperty(copy, key, property);
  }
  return copy;
}
