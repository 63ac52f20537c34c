const KEPT = 4096;

let kept: Float64Array | undefined;

/** At least n elements, with any contents. Short ones are shared: no code of a user may run while they are in use. */
export function scratchOf(n: number): Float64Array {
  return n > KEPT ? new Float64Array(n) : (kept ??= new Float64Array(KEPT));
}

export function copyRun(
  n: number,
  y: Float64Array,
  sy: number,
  iy: number,
  x: Float64Array,
  sx: number,
  ix: number,
): void {
  if (sy === 1 && sx === 1 && n > 64) y.set(x.subarray(ix, ix + n), iy);
  else for (iy -= sy, ix -= sx; n > 0; n--) y[(iy += sy)] = x[(ix += sx)];
}

/** Whether a number comes before 0 in a sort. */
export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}
