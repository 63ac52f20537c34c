import { type Iter, running, type Source } from '@numlet/base-iter';

const QUESTION = { routine: 'iterCuSome', counts: true, settled: true };

/** Yields, for each value of a source, whether at least n values so far have been truthy. */
function iterCuSome(source: Source<unknown>, n: number): Iter<boolean> {
  return running(QUESTION, source, n, Boolean, undefined);
}

export { iterCuSome as default, iterCuSome };
