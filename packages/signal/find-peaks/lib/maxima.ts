// The local maxima, and the bases from which they rise.

export interface Maxima {
  /** The middle of each one's plateau, rounded down. */
  indices: Int32Array;
  /** The higher of its two bases. A base is the least sample on one side, before any that is higher or missing. */
  readonly bases: Float64Array;
}

/**
 * Turns the valley on one side of each maximum into its base on that side, by taking in the bases of the maxima that are
 * no higher. Each of those is then passed over for good, so this takes linear time. `step` leads away from that side.
 */
function deepen(
  x: Float64Array,
  indices: Int32Array,
  bases: Float64Array,
  from: number,
  to: number,
  step: number,
): void {
  const higher = new Int32Array(to - from);
  let top = 0;
  for (let k = step > 0 ? from : to - 1; k >= from && k < to; k += step) {
    const height = x[indices[k]];
    let base = bases[k];
    while (top > 0 && x[indices[higher[top - 1]]] <= height) base = Math.min(base, bases[higher[--top]]);
    bases[k] = base;
    higher[top++] = k;
  }
}

export function maximaOf(x: Float64Array): Maxima {
  const n = x.length;
  const indices = new Int32Array(n >>> 1);
  const leftBases = new Float64Array(n >>> 1);
  const rightBases = new Float64Array(n >>> 1);
  let count = 0;
  // Each turn takes one run of samples with no NaN, down each slope and up the next.
  for (let i = 0; i < n; i++) {
    const first = count;
    for (;;) {
      while (i + 1 < n && x[i + 1] <= x[i]) i++;
      const valley = x[i];
      if (count > first) rightBases[count - 1] = valley;
      let plateau = i;
      while (i + 1 < n && x[i + 1] >= x[i]) if (x[++i] > x[i - 1]) plateau = i;
      if (!(i + 1 < n && x[i + 1] < x[i])) break;
      indices[count] = (plateau + i) >>> 1;
      leftBases[count++] = valley;
    }
    if (count - first < 2) continue;
    deepen(x, indices, leftBases, first, count, 1);
    deepen(x, indices, rightBases, first, count, -1);
  }
  for (let k = 0; k < count; k++) leftBases[k] = Math.max(leftBases[k], rightBases[k]);
  return { indices: indices.subarray(0, count), bases: leftBases };
}

/** Drops the maxima that fail a test, which is given the number of each. */
export function keep(maxima: Maxima, passes: (k: number) => boolean): void {
  const { indices, bases } = maxima;
  let count = 0;
  for (let k = 0; k < indices.length; k++) {
    if (!passes(k)) continue;
    indices[count] = indices[k];
    bases[count++] = bases[k];
  }
  maxima.indices = indices.subarray(0, count);
}
