import {
  type AlgorithmName,
  algorithmNamed,
  type ChoiceOptions,
  type Chosen,
  chosen,
  type StateOf,
} from '@numlet/base-generators';
import { readOptions } from '@numlet/base-input';

/** A generator of its own, which `options.seed` makes repeatable. */
function factory<Name extends AlgorithmName = 'mt19937'>(
  options?: Partial<ChoiceOptions<Name>>,
): Chosen<StateOf<Name>> {
  const { name = 'mt19937' } = readOptions('randi', options, ['name']) ?? {};
  return chosen('randi', 'randi', algorithmNamed('randi', name), options) as Chosen<StateOf<Name>>;
}

/** Draws an integer from 0 to 2^32 - 1. */
const randi: Chosen<Uint32Array> & { readonly factory: typeof factory } = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ factory(),
  { factory },
);

export { randi as default, randi };
