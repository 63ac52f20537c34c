import { type CovarianceOptions, type PairSums, pairwise } from '@numlet/base-covariance';
import { readOptions } from '@numlet/base-input';
import type { NDArray } from '@numlet/base-ndarray';
import { type ArrayInput, refuseOutput } from '@numlet/base-operands';
import { weightedCovariances } from './weighted.js';

export interface Options extends CovarianceOptions {
  /** How many times each row counts. */
  weights?: ArrayInput;
}

function covariance({ count, xx, yy, xy, scaleX, scaleY }: PairSums, _: boolean, correction: number): number {
  if (count <= Math.max(correction, 0) || Number.isNaN(xx + yy)) return NaN;
  const scaled = xy / (count - correction);
  // Unlike scales cancel, and the product of like ones is out of range.
  return scaleX === scaleY ? scaled / scaleX / scaleY : scaled / (scaleX * scaleY);
}

/** The covariance of each two columns of a matrix. */
function covmat(X: ArrayInput, options?: Options): NDArray<'float64'> {
  refuseOutput('covmat', options);
  options = readOptions('covmat', options, ['weights', 'correction'], [[/^(fweights?|weight)$/, 'use weights']]);
  if (options?.weights !== undefined) {
    const { weights, ...others } = options;
    return weightedCovariances(X, weights, others);
  }
  return pairwise('covmat', X, options, covariance);
}

export { covmat as default, covmat };
