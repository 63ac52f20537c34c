import { decideAny, type Predicate, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterAnyBy', counts: true, settled: true };

/** Tells whether at least one value of a source passes a test. */
function iterAnyBy<T, This = undefined>(source: Source<T>, predicate: Predicate<T, This>, thisArg?: This): boolean {
  return decideAny(QUESTION, source, 1, predicate, thisArg);
}

export { iterAnyBy as default, iterAnyBy };
