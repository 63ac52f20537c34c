import { type CovarianceOptions, type PairSums, pairwise } from '@numlet/base-covariance';
import { correlation } from '@numlet/base-incr';
import type { NDArray } from '@numlet/base-ndarray';
import type { ArrayInput } from '@numlet/base-operands';

function pearson({ xx, yy, xy }: PairSums, isDiagonal: boolean): number {
  const r = correlation(xx, yy, xy);
  return isDiagonal && r > 0 ? 1 : r;
}

/** Pearson's correlation of each two columns of a matrix. `correction` cancels, and so changes nothing. */
function pcorrmat(X: ArrayInput, options?: CovarianceOptions): NDArray<'float64'> {
  return pairwise('pcorrmat', X, options, pearson);
}

export { pcorrmat as default, pcorrmat };
