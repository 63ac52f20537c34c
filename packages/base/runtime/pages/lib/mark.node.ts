/** As in huge_pages.h. */
const MARK = '__numletResult';
const LEAST_BYTES = 2 ** 22;

/** Marks a new typed array, if it is large, and returns it. */
export function markAsResult<T extends object>(array: T): T {
  const { byteLength } = array as Partial<ArrayBufferView>;
  if ((byteLength ?? 0) >= LEAST_BYTES)
    Object.defineProperty((array as ArrayBufferView).buffer, MARK, { configurable: true });
  return array;
}
