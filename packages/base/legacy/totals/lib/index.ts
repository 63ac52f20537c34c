import { type Accelerated, accelerated } from '@numlet/base-native';
import { AVERAGES, reducer, SUMS } from '@numlet/base-reduce/internal';
import { addon, meanOfLanes, meanOfPlainArray, sumOfLanes, sumOfPlainArray } from '@numlet/base-reduce-sum';

/**
 * Makes the sum or the mean, as the type `R`.
 * @deprecated Use `numlet/blas/ext/sum` or `numlet/stats/mean`.
 */
export function total<R extends object>(name: 'sum' | 'mean'): R & Accelerated {
  const main = reducer<R>(
    name === 'mean'
      ? { name, policy: AVERAGES, reduceLanes: meanOfLanes, ofPlainArray: meanOfPlainArray }
      : { name, policy: SUMS, reduceLanes: sumOfLanes, ofPlainArray: sumOfPlainArray },
  );
  return accelerated(main, {}, addon);
}
