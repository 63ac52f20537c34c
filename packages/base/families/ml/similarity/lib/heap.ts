// The k least keys so far, as a heap with the worst at its root, which is element `at`. heap.h is its twin.

/** A heap is always full. It starts with entries that any other precedes. */
export function clearHeaps(keys: Float64Array, indices: Int32Array): void {
  keys.fill(NaN);
  indices.fill(2 ** 31 - 1);
}

/** By key, with NaN last, and then by index. */
function precedes(key: number, index: number, other: number, otherIndex: number): boolean {
  if (key < other) return true;
  if (key > other) return false;
  return Number.isNaN(key) === Number.isNaN(other) ? index < otherIndex : !Number.isNaN(key);
}

function replaceRoot(size: number, keys: Float64Array, indices: Int32Array, at: number, key: number, index: number) {
  let hole = at;
  for (let child = at + 1; child < at + size; hole = child, child = 2 * hole - at + 1) {
    if (child + 1 < at + size && precedes(keys[child], indices[child], keys[child + 1], indices[child + 1])) child++;
    if (!precedes(key, index, keys[child], indices[child])) break;
    keys[hole] = keys[child];
    indices[hole] = indices[child];
  }
  keys[hole] = key;
  indices[hole] = index;
}

export function offer(
  k: number,
  keys: Float64Array,
  indices: Int32Array,
  at: number,
  key: number,
  index: number,
): void {
  if (precedes(key, index, keys[at], indices[at])) replaceRoot(k, keys, indices, at, key, index);
}

/** Puts the best first in each of m heaps, after which they are no heaps. */
export function sortHeaps(m: number, k: number, keys: Float64Array, indices: Int32Array): void {
  for (let at = 0; at < m * k; at += k) {
    for (let size = k - 1; size > 0; size--) {
      const key = keys[at + size];
      const index = indices[at + size];
      keys[at + size] = keys[at];
      indices[at + size] = indices[at];
      replaceRoot(size, keys, indices, at, key, index);
    }
  }
}
