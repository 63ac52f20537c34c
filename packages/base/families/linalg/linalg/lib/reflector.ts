import { type Matrix, squaresOf } from './matrix.js';

/** Matrices are scaled to a norm near 1, beside which this is nothing. Smaller sums would lose bits to underflow. */
const NEGLIGIBLE_SQUARES = 1e-290;

/**
 * Finds the reflection I - tau v v' that maps a vector onto its first axis, and returns tau. The first element becomes
 * that of the image, and the others those of v, whose own first is 1. With nothing to remove, tau and they are 0.
 */
export function reflector(x: Matrix): number {
  const { data, rows, stride1, offset } = x;
  const tail = x.block(1, 0);
  const squares = squaresOf(tail);
  if (squares < NEGLIGIBLE_SQUARES) {
    tail.fill(0);
    return 0;
  }
  const head = data[offset];
  const image = Math.sqrt(head * head + squares) * (head < 0 ? 1 : -1);
  for (let i = 1; i < rows; i++) data[offset + i * stride1] /= head - image;
  data[offset] = image;
  return (image - head) / image;
}
