import { drawsOf } from '@numlet/base-draws';
import { type AlgorithmName, type ChoiceOptions, randuOf, type StateOf, type WithPrng } from '@numlet/base-generators';
import type { Iter, IterOptions } from '@numlet/base-iter';
import type { RanduOptions, Seeded } from '@numlet/base-random';

/** Yields numbers drawn uniformly from [0, 1), whose stream for a seed is stdlib's. */
function iterRandu<Name extends AlgorithmName>(
  options: ChoiceOptions<Name> & IterOptions,
): Iter<number> & WithPrng<StateOf<Name>>;
/** Yields numbers drawn uniformly from [0, 1). */
function iterRandu(options?: RanduOptions & IterOptions): Iter<number> & Seeded;
function iterRandu(options?: (RanduOptions | ChoiceOptions<AlgorithmName>) & IterOptions): Iter<number> {
  return drawsOf('iterRandu', options, (given) => randuOf('iterRandu', given));
}

export { iterRandu as default, iterRandu };
