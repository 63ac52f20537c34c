/** Copies n elements to `to` from index `at`, and says whether all were numbers other than NaN. */
export function gather(
  n: number,
  x: ArrayLike<unknown>,
  stride: number,
  ix: number,
  to: Float64Array,
  at: number,
): boolean {
  for (; n > 0; n--, ix += stride) {
    const value = x[ix];
    const number = typeof value === 'number' ? value : typeof value === 'boolean' ? +value : NaN;
    if (Number.isNaN(number)) return false;
    to[at++] = number;
  }
  return true;
}
