// Evenly spaced values from a to b. The ith is (a / scale + i step) scale.

/** Scaling keeps the distance between finite bounds from overflowing, and a tiny step from losing its digits. */
export function spacingScale(a: number, b: number): number {
  if (!Number.isFinite(b - a)) return 2;
  return a !== b && Math.abs(b - a) < 2 ** -900 ? 2 ** -200 : 1;
}

export function spacingStep(a: number, b: number, scale: number, steps: number): number {
  return a === b ? 0 : (b / scale - a / scale) / steps;
}
