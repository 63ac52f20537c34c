// The shapes that people choose most need no logarithm and no exponential.

/** x^(1 / shape) at such a shape, and otherwise NaN. */
export function simpleRoot(x: number, shape: number): number {
  if (shape === 1) return x;
  if (shape === 2) return Math.sqrt(x);
  if (shape === 0.5) return x * x;
  if (shape === 1 / 3) return x * x * x;
  return shape === 0.25 ? x * x * (x * x) : NaN;
}

/** 1 - (1 - x)^(1 / shape) at such a shape, with no cancellation, and otherwise NaN. */
export function simpleRest(x: number, shape: number): number {
  const y = 1 - x;
  if (shape === 1) return x;
  if (shape === 2) return x / (1 + Math.sqrt(y));
  if (shape === 0.5) return x * (1 + y);
  if (shape === 1 / 3) return x * (1 + y + y * y);
  return shape === 0.25 ? x * (1 + y) * (1 + y * y) : NaN;
}
