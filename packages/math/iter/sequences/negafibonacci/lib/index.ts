import { fibonacci, type Iter, type IterOptions } from '@numlet/base-iter';

/** Yields the Fibonacci numbers of index 0, -1, -2, ...: 0, 1, -1, 2, -3, 5, ... There are 79, or `options.iter` if that is fewer. */
function iterNegaFibonacciSeq(options?: IterOptions): Iter<number> {
  return fibonacci('iterNegaFibonacciSeq', -1, options);
}

export { iterNegaFibonacciSeq as default, iterNegaFibonacciSeq };
