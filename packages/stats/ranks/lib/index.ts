import { checkChoice, typeError } from '@numlet/base-check';
import { elementsOf, type Labels, lowerBound, midranks, numbersOf } from '@numlet/base-inference';
import { type Mistakes, readOptions, scalarOf } from '@numlet/base-input';

const METHODS = ['average', 'min', 'max', 'dense', 'ordinal'] as const;
const PLACES = ['last', 'first', 'remove'] as const;
type Method = (typeof METHODS)[number];

interface Options {
  /** What equal values get, by default the average of their ranks. */
  method?: Method;
  /** Where missing values go, by default last. */
  missing?: (typeof PLACES)[number];
  /** The values that stand for a missing one, beside NaN, null and undefined. */
  encoding?: readonly unknown[];
}

const OPTIONS = ['method', 'missing', 'encoding'];

const MISTAKES: Mistakes = [
  [/^(ties|tiesmethod)$/, 'use method'],
  [/^(nanpolicy|naoption|nalast|skipnan|skipna)$/, 'use missing'],
  [/^(axis|dim|dims|ascending|descending|order|pct)$/, 'it ranks one vector, from the least value up'],
];

function valuesOf(x: unknown, encoding: readonly unknown[] | undefined): Float64Array {
  if (encoding === undefined) return numbersOf('ranks', 'x', x, 0);
  if (!Array.isArray(encoding)) throw typeError('ranks', 'options.encoding', 'an array', encoding);
  const gaps = encoding.map(scalarOf);
  const decoded = Array.from(elementsOf('ranks', 'x', x), (value) => (gaps.includes(scalarOf(value)) ? NaN : value));
  return numbersOf('ranks', 'x', decoded, 0);
}

/** The rank of each run of equal values, at its start. */
function runRanks(sorted: Float64Array, method: Method): number[] {
  const table = midranks(sorted);
  if (method === 'average') return table;
  for (let start = 0, runs = 1; start < sorted.length; runs++) {
    const end = 2 * table[start] - start - 1;
    table[start] = method === 'max' ? end : method === 'dense' ? runs : start + 1;
    start = end;
  }
  return table;
}

/** The rank of each value, from 1 for the least. */
function ranks(x: Labels, options?: Options): number[] {
  options = readOptions('ranks', options, OPTIONS, MISTAKES);
  const { method = 'average', missing = 'last', encoding } = options ?? {};
  checkChoice('ranks', 'options.method', method, METHODS);
  checkChoice('ranks', 'options.missing', missing, PLACES);
  const values = valuesOf(x, encoding);

  const all = values.slice().sort();
  let count = all.length;
  while (count > 0 && Number.isNaN(all[count - 1])) count--;
  const sorted = count < all.length ? all.subarray(0, count) : all;
  const table = runRanks(sorted, method);
  const shift = missing === 'first' ? all.length - count : 0;
  const out = new Array<number>(missing === 'remove' ? count : all.length);
  for (let i = 0, j = 0, gapRank = missing === 'first' ? 0 : count; i < values.length; i++) {
    if (!Number.isNaN(values[i])) {
      const start = lowerBound(sorted, values[i]);
      out[j++] = shift + (method === 'ordinal' ? table[start]++ : table[start]);
    } else if (missing !== 'remove') out[j++] = ++gapRank;
  }
  return out;
}

export { ranks as default, ranks };
