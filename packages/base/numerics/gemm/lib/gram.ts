import { productFloat64 } from './product.js';

/** A triangle is halved down to this side, and then computed as a square. Halves are whole register tiles. */
const SIDE = 12;

/** Adds the products of n rows of z, over the columns from `from` up to `to`, to beta times that triangle of `sums`. */
function addTriangle(
  n: number,
  P: number,
  z: Float64Array,
  beta: number,
  sums: Float64Array,
  from: number,
  to: number,
): void {
  const isSquare = to - from < 2 * SIDE;
  const middle = from + SIDE * Math.round((to - from) / (2 * SIDE));
  const [bottom, left] = isSquare ? [to, from] : [middle, middle];
  // biome-ignore format: the three operands, side by side
  productFloat64(
    bottom - from, to - left, n, 1,
    z, 1, P, from,
    z, P, 1, left,
    beta, sums, P, 1, from * P + left,
  );
  if (isSquare) return;
  addTriangle(n, P, z, beta, sums, from, middle);
  addTriangle(n, P, z, beta, sums, middle, to);
}

/**
 * Sets the P by P `sums` to Z'Z + beta sums, on and above the diagonal, where z holds the n rows of Z end to end.
 * What is left below the diagonal has no meaning.
 */
export function addGram(n: number, P: number, z: Float64Array, beta: number, sums: Float64Array): void {
  addTriangle(n, P, z, beta, sums, 0, P);
}
