/**
 * Marks the peaks that stay when each, from the highest down, removes those nearer than `distance`. Of equal ones the
 * first goes first. In a Cartesian tree each peak is the highest of those below it, so a walk from the root meets it
 * after all that could remove it, and nothing need be sorted.
 */
export function spaced(x: Float64Array, indices: Int32Array, distance: number): Uint8Array {
  const n = indices.length;
  const NONE = -1;
  const left = new Int32Array(n);
  const right = new Int32Array(n);
  const stack = new Int32Array(n);
  let top = 0;
  for (let k = 0; k < n; k++) {
    left[k] = right[k] = NONE;
    while (top > 0 && x[indices[stack[top - 1]]] < x[indices[k]]) left[k] = stack[--top];
    if (top > 0) right[stack[top - 1]] = k;
    stack[top++] = k;
  }
  // For each peak on the stack, the nearest one that stays on either side of it.
  const before = new Int32Array(n).fill(NONE, 0, 1);
  const after = before.slice();
  const stays = new Uint8Array(n);
  for (top = Math.min(n, 1); top > 0; ) {
    let k = stack[--top];
    const low = before[top];
    for (let high = after[top]; k !== NONE; k = left[k]) {
      const isClear =
        (low === NONE || indices[k] - indices[low] >= distance) &&
        (high === NONE || indices[high] - indices[k] >= distance);
      stays[k] = +isClear;
      if (right[k] !== NONE) {
        before[top] = isClear ? k : low;
        after[top] = high;
        stack[top++] = right[k];
      }
      if (isClear) high = k;
    }
  }
  return stays;
}
