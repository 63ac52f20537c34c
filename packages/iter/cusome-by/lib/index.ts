import { type Iter, type Predicate, running, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterCuSomeBy', counts: true, settled: true };

/** Yields, for each value of a source, whether at least n values so far have passed a test. */
function iterCuSomeBy<T, This = undefined>(
  source: Source<T>,
  n: number,
  predicate: Predicate<T, This>,
  thisArg?: This,
): Iter<boolean> {
  return running(QUESTION, source, n, predicate, thisArg);
}

export { iterCuSomeBy as default, iterCuSomeBy };
