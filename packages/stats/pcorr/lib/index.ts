import { float64Of, type MissingOptions, pairSums, skipsNaN } from '@numlet/base-covariance';
import { correlation } from '@numlet/base-incr';
import type { ArrayInput } from '@numlet/base-operands';

/** Pearson's correlation of two vectors of one length. */
function pcorr(x: ArrayInput, y: ArrayInput, options?: MissingOptions): number {
  const a = float64Of('pcorr', 'x', x, 1);
  const b = float64Of('pcorr', 'y', y, 1);
  if (a.size !== b.size) throw new RangeError(`pcorr: y must have the length of x, ${a.size}, but has ${b.size}`);
  // biome-ignore format: the two operands, side by side
  const { xx, yy, xy } = pairSums(
    a.size,
    a.data as Float64Array, a.strides[0], a.offset,
    b.data as Float64Array, b.strides[0], b.offset,
    skipsNaN('pcorr', options),
  );
  return correlation(xx, yy, xy);
}

export { pcorr as default, pcorr };
