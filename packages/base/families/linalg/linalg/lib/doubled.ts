// The exact errors of a sum and of a product, on which doubled precision is built.

export { lost as sumError } from '@numlet/base-sums';

/** a b - product, where `product` is a b rounded, and no factor is beyond 1e300. Dekker. */
export function productError(a: number, b: number, product: number): number {
  const spreadA = a * 134217729;
  const spreadB = b * 134217729;
  const highA = spreadA - (spreadA - a);
  const highB = spreadB - (spreadB - b);
  const lowA = a - highA;
  const lowB = b - highB;
  return highA * highB - product + highA * lowB + lowA * highB + lowA * lowB;
}
