import { typeError } from '@numlet/base-check';
import type { Source } from '@numlet/base-iter';
import { isSource, Reader } from '@numlet/base-iter/internal';

/** The number of values that a source has left. */
function iterLength(source: Source<unknown>): number {
  if (!isSource(source)) throw typeError('iterLength', 'source', 'an iterator or an iterable', source);
  const reader = new Reader('iterLength', source);
  let count = 0;
  while (reader.next() !== undefined) count++;
  return count;
}

export { iterLength as default, iterLength };
