import { type CovarianceOptions, type PairSums, pairwise } from '@numlet/base-covariance';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';

function covariance({ count, xx, yy, xy, scaleX, scaleY }: PairSums, _: boolean, correction: number): number {
  if (count <= Math.max(correction, 0) || Number.isNaN(xx + yy)) return NaN;
  const scaled = xy / (count - correction);
  // Unlike scales cancel, and the product of like ones is out of range.
  return scaleX === scaleY ? scaled / scaleX / scaleY : scaled / (scaleX * scaleY);
}

/** The covariance of each two columns of a matrix. */
function covmat(X: ArrayInput, options?: CovarianceOptions): NDArray<'float64'> {
  return pairwise('covmat', X, options, covariance);
}

export { covmat as default, covmat };
