import { type Iter, type Predicate, running, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterCuNoneBy', counts: true, settled: false };

/** Yields, for each value of a source, whether no value so far has passed a test. */
function iterCuNoneBy<T, This = undefined>(
  source: Source<T>,
  predicate: Predicate<T, This>,
  thisArg?: This,
): Iter<boolean> {
  return running(QUESTION, source, 1, predicate, thisArg);
}

export { iterCuNoneBy as default, iterCuNoneBy };
