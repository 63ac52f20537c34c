import { fibonacci, type Iter, type IterOptions } from '@numlet/base-iter';

/** Yields the Fibonacci numbers: 0, 1, 1, 2, 3, 5, ... There are 79, or `options.iter` if that is fewer. */
function iterFibonacciSeq(options?: IterOptions): Iter<number> {
  return fibonacci('iterFibonacciSeq', 1, options);
}

export { iterFibonacciSeq as default, iterFibonacciSeq };
