import { decideNone, type Predicate, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterNoneBy', counts: true, settled: false };

/** Tells whether no value of a source passes a test. */
function iterNoneBy<T, This = undefined>(source: Source<T>, predicate: Predicate<T, This>, thisArg?: This): boolean {
  return decideNone(QUESTION, source, 1, predicate, thisArg);
}

export { iterNoneBy as default, iterNoneBy };
