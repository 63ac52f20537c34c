export type { Words } from './algorithm.js';
export {
  type ArrayPrngRoutine,
  type ArrayStream,
  arrayPrngRoutine,
  arrayStreamOf,
  callOptions,
  type WithPrng,
  withSource,
} from './arrays.js';
export {
  type AlgorithmName,
  algorithmNamed,
  type ChoiceOptions,
  type Chosen,
  chosen,
  otherAlgorithm,
  type Randu,
  randuOf,
  type StateOf,
} from './choice.js';
export {
  type GeneratorOptions,
  type Prng,
  type PrngRoutine,
  prngRoutine,
  type Stateful,
  sourceOf,
} from './generator.js';
export { MINSTD, MINSTD_SHUFFLE } from './minstd.js';
export { MT19937 } from './twister.js';
