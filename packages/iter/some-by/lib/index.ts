import { decideSome, type Predicate, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterSomeBy', counts: true, settled: true };

/** Tells whether at least n values of a source pass a test. */
function iterSomeBy<T, This = undefined>(
  source: Source<T>,
  n: number,
  predicate: Predicate<T, This>,
  thisArg?: This,
): boolean {
  return decideSome(QUESTION, source, n, predicate, thisArg);
}

export { iterSomeBy as default, iterSomeBy };
