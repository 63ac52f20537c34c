import { decideEvery, type Predicate, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterEveryBy', counts: false, settled: false };

/** Tells whether every value of a source passes a test. */
function iterEveryBy<T, This = undefined>(source: Source<T>, predicate: Predicate<T, This>, thisArg?: This): boolean {
  return decideEvery(QUESTION, source, 1, predicate, thisArg);
}

export { iterEveryBy as default, iterEveryBy };
