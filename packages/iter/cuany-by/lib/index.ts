import { type Iter, type Predicate, running, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterCuAnyBy', counts: true, settled: true };

/** Yields, for each value of a source, whether at least one value so far has passed a test. */
function iterCuAnyBy<T, This = undefined>(
  source: Source<T>,
  predicate: Predicate<T, This>,
  thisArg?: This,
): Iter<boolean> {
  return running(QUESTION, source, 1, predicate, thisArg);
}

export { iterCuAnyBy as default, iterCuAnyBy };
