import { type Iter, type Predicate, running, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterCuEveryBy', counts: false, settled: false };

/** Yields, for each value of a source, whether every value so far has passed a test. */
function iterCuEveryBy<T, This = undefined>(
  source: Source<T>,
  predicate: Predicate<T, This>,
  thisArg?: This,
): Iter<boolean> {
  return running(QUESTION, source, 1, predicate, thisArg);
}

export { iterCuEveryBy as default, iterCuEveryBy };
