import { checkChoice, typedArrayName } from '@numlet/base-check';
import { type Mistakes, readOptions } from '@numlet/base-input';
import {
  type AbsentFor,
  type Engine,
  engineOf,
  type PrngOptions,
  type Seeded,
  stateProperties,
} from '@numlet/base-random';
import { asksForGenerator, SEEDING, SEEDING_MISTAKES } from '@numlet/base-random/internal';
import { type Item, type Population, permute, plainCopy, populationOf } from '@numlet/base-sampling';
import { accessorsOf, type Collection, type IndexedArray } from '@numlet/base-strided';
import { deepCopy } from './deep.js';

const COPIES = ['shallow', 'deep', 'none'] as const;
type Copy = (typeof COPIES)[number];

interface ShuffleOptions<C extends Copy = Copy> extends Omit<PrngOptions, 'copy'> {
  /** `'shallow'`, the default, gives a new array; `'deep'` copies the elements too; `'none'` shuffles in place. */
  copy?: C;
}

/** A copy is a typed array of the same kind, or else a plain one. */
type Shuffled<P, C extends Copy> = P extends string
  ? string
  : C extends 'none'
    ? P
    : P extends ArrayBufferView & { slice(): infer Same }
      ? Same
      : Item<P>[];

interface Shuffle<Default extends Copy = 'shallow', Absent = never> extends Seeded<Absent> {
  <P extends Population, C extends Copy = Default>(x: P, options?: ShuffleOptions<C>): Shuffled<P, NoInfer<C>>;
}

type DefaultOf<Options> = Options extends { copy: infer C extends Copy }
  ? C
  : 'copy' extends keyof Options
    ? Copy
    : 'shallow';

const MISTAKES: Mistakes = [
  ...SEEDING_MISTAKES,
  [/^(inplace|mutate)$/, "use copy: 'none'"],
  [/^(size|replace|probs)$/, 'use sample'],
];

function copyOption(options: ShuffleOptions | undefined, fallback: Copy): Copy {
  if (options === undefined) return fallback;
  options = readOptions('shuffle', options, SEEDING, MISTAKES);
  const { copy = fallback } = options;
  checkChoice('shuffle', 'options.copy', copy, COPIES);
  return copy;
}

/** Here `copy` is about the array, so a `state` is always copied. */
const generatorOf = (options: ShuffleOptions | undefined): Engine => engineOf('shuffle', { ...options, copy: true });

function copyOf(items: ArrayLike<unknown>, copy: Copy): IndexedArray<unknown> {
  // A Buffer's own `slice` would share its memory.
  if (typedArrayName(items)) return Uint8Array.prototype.slice.call(items);
  if (copy !== 'deep') return plainCopy(items);
  const copies = new Map<unknown, unknown>();
  return Array.from(items, (item) => deepCopy(item, copies));
}

function shuffled(engine: Engine, x: Population, items: ArrayLike<unknown>, copy: Copy): unknown {
  const out = copy === 'none' ? (items as IndexedArray<unknown>) : copyOf(items, copy);
  permute(engine, out, out.length - 1);
  if (typeof x === 'string') return (out as string[]).join('');
  if (copy !== 'none' || out === x) return out;
  const target = accessorsOf(x as Collection<unknown>);
  for (let i = 0; i < out.length; i++) target.set(out[i], i);
  return x;
}

/** A function like `shuffle`, with a generator and a default `copy` of its own. */
function factory<const Options extends ShuffleOptions = object>(
  options?: Options,
): Shuffle<DefaultOf<Options>, AbsentFor<Omit<Options, 'copy'>>> {
  const fallback = copyOption(options, 'shallow');
  const engine = generatorOf(options);
  const routine = (x: Population, given?: ShuffleOptions): unknown => {
    const items = populationOf('shuffle', 'x', x);
    const copy = copyOption(given, fallback);
    return shuffled(given && asksForGenerator(given) ? generatorOf(given) : engine, x, items, copy);
  };
  return Object.defineProperties(routine, stateProperties('shuffle', engine)) as Shuffle<
    DefaultOf<Options>,
    AbsentFor<Omit<Options, 'copy'>>
  >;
}

/** Puts the elements of an array or a string in a random order. */
const shuffle: Shuffle & { readonly factory: typeof factory } = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ factory(),
  { factory },
);

export { shuffle as default, shuffle };
