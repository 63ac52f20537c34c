// Each counts the sorted elements that come before a value, or with `right` that do not come after it. NaN is the greatest.

/** Reads only the elements that it visits. */
export function searchBy(n: number, keyAt: (i: number) => number, value: number, right: boolean): number {
  let low = 0;
  for (let high = n; low < high; ) {
    const middle = Math.floor((low + high) / 2);
    const key = keyAt(middle);
    if (Number.isNaN(value) ? right || !Number.isNaN(key) : right ? key <= value : key < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For many values, and at least one sorted element. No branch depends on the elements. */
export function searchAll(sorted: Float64Array, values: Float64Array, right: boolean, out: Int32Array): void {
  const ofNaN = searchBy(sorted.length, (i) => sorted[i], NaN, right);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    let low = 0;
    for (let left = sorted.length; left > 1; left -= left >> 1) {
      const key = sorted[low + (left >> 1)];
      low += (left >> 1) & -(right ? +(key <= value) : +(key < value));
    }
    out[i] = Number.isNaN(value) ? ofNaN : low + (right ? +(sorted[low] <= value) : +(sorted[low] < value));
  }
}
