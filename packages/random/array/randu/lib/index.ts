import {
  type AlgorithmName,
  type ArrayStream,
  arrayStreamOf,
  type ChoiceOptions,
  callOptions,
  otherAlgorithm,
  type StateOf,
  sourceOf,
  type WithPrng,
  withSource,
} from '@numlet/base-generators';
import { readOptions } from '@numlet/base-input';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { arrayRoutine, type FloatDType, narrowUniform, type RanduOptions, type Seeded } from '@numlet/base-random';
import { addon, fillUniform } from '@numlet/base-random-fill';

type Generator<Default extends FloatDType> = ArrayStream<Uint32Array, FloatDType, Default> & Seeded;
type Options = (RanduOptions | ChoiceOptions<AlgorithmName>) & { dtype?: FloatDType };

const own = /* @__PURE__ */ arrayRoutine<[], FloatDType>(
  { routine: 'randu', parameters: [], check() {} },
  { fill: (engine, _a, _b, out) => fillUniform(engine, 0, 1, out), narrow: (x) => narrowUniform(x, 0, 1) },
);

function ownGenerator(options: RanduOptions | undefined): object {
  const arrays = own.factory(options);
  const create = (length: number, given?: object): unknown => arrays(length, callOptions('randu', given));
  const assign = (out: Float64Array, given?: object): unknown => arrays.assign(out, callOptions('randu', given));
  const { length: _length, name: _name, ...properties } = Object.getOwnPropertyDescriptors(arrays);
  return Object.assign(Object.defineProperties(create, properties as PropertyDescriptorMap), { assign });
}

/** A generator of its own, whose stream for a seed is stdlib's. */
function factory<Name extends AlgorithmName, Default extends FloatDType = 'float64'>(
  options: ChoiceOptions<Name> & { dtype?: Default },
): ArrayStream<StateOf<Name>, FloatDType, Default> & WithPrng<StateOf<Name>>;
/** A generator of its own, which `options.seed` makes repeatable. */
function factory<Default extends FloatDType = 'float64'>(
  options?: RanduOptions & { dtype?: Default },
): Generator<Default>;
function factory(options?: Options): object {
  const algorithm = otherAlgorithm('randu', options);
  if (!algorithm) return ownGenerator(options as RanduOptions | undefined);
  const source = sourceOf('randu', algorithm, options);
  return withSource(arrayStreamOf('randu', source, 'units', readOptions('randu', options, ['dtype'])?.dtype), source);
}

/** Makes an array of numbers drawn uniformly from [0, 1). */
const randu: Generator<'float64'> & { readonly factory: typeof factory } & Accelerated = /* @__PURE__ */ accelerated(
  /* @__PURE__ */ factory(),
  { factory },
  addon,
);

export { randu as default, randu };
