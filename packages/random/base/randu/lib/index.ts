import {
  type AlgorithmName,
  type ChoiceOptions,
  type Chosen,
  type Randu,
  randuOf,
  type StateOf,
} from '@numlet/base-generators';
import type { RanduOptions } from '@numlet/base-random';

/** A generator of its own, whose stream for a seed is stdlib's. */
function factory<Name extends AlgorithmName>(options: ChoiceOptions<Name>): Chosen<StateOf<Name>>;
/** A generator of its own, which `options.seed` makes repeatable. */
function factory(options?: RanduOptions): Randu;
function factory(options?: RanduOptions | ChoiceOptions<AlgorithmName>): object {
  return randuOf('randu', options);
}

/** Draws a number uniformly from [0, 1). */
const randu: Randu & { readonly factory: typeof factory } = /* @__PURE__ */ Object.assign(/* @__PURE__ */ factory(), {
  factory,
});

export { randu as default, randu };
