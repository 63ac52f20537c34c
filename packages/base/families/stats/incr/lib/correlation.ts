/** Pearson's r from the sums of squares and products; NaN where a side is constant, or its squares are out of range. */
export function correlation(xx: number, yy: number, xy: number): number {
  const product = xx * yy;
  let r = NaN;
  if (xx > 1e-300 && yy > 1e-300) {
    // One root is faster, and makes proportional data give exactly 1 more often.
    if (product > 1e-300 && product < 1e300) r = xy / Math.sqrt(product);
    else if (xx + yy < 1e308) r = xy / Math.sqrt(xx) / Math.sqrt(yy);
  }
  return Math.abs(r) > 1 ? Math.sign(r) : r;
}
