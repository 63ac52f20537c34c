import { createRequire } from 'node:module';
import type * as Arrow from 'apache-arrow';
import { input, scalar, strided } from '../data.ts';
import type { Family } from '../family.ts';
import { job } from '../jobs.ts';

type Result = number | Float64Array | { counts: number[][] };
type Call = (...args: unknown[]) => Result;

const N = 1e6;
const arrow = (): typeof Arrow => createRequire(import.meta.url)('apache-arrow');

/** The data lie between 0.5 and 1.5. */
const integers = (noise: Float64Array, size: number): Int32Array =>
  Int32Array.from(noise, (value) => Math.floor((value - 0.5) * size));

/** Through JSON, so that the strings are as a parser leaves them. */
const texts = (noise: Float64Array): string[] =>
  JSON.parse(JSON.stringify(Array.from(integers(noise, 1000), (key) => `key ${key}`)));

/** The arguments of each layout, from two columns of noise. The peers' side is in groups.py. */
const LAYOUTS: Record<string, (x: Float64Array, noise: Float64Array) => unknown[]> = {
  '1000 integer keys': (x, noise) => [x, integers(noise, 1000)],
  '1000 integer keys, Arrow columns': (x, noise) => [arrow().makeVector(x), arrow().makeVector(integers(noise, 1000))],
  '1000 text keys': (x, noise) => [x, texts(noise)],
  '1000 text keys, Arrow columns': (x, noise) => [
    arrow().makeVector(x),
    arrow().vectorFromArray(texts(noise), new (arrow().Utf8)()),
  ],
  'keys below 10^6': (x, noise) => [x, integers(noise, 1e6)],
  '1000 sparse keys': (x, noise) => [x, integers(noise, 1000).map((key) => key * 2_000_003)],
  'two keys of 100 each': (x, noise) => [x, { a: integers(noise, 100), b: integers(x, 100) }],
  '100 by 100': (x, noise) => [integers(noise, 100), integers(x, 100)],
  'no keys': (x) => [x],
  'no keys, an Arrow column': (x) => [arrow().makeVector(x)],
};

const ALL = Object.keys(LAYOUTS);

const WORK: Record<string, string[]> = {
  'stats/grouped/mean': ALL.filter((layout) => /^(?!no ).*keys/.test(layout)),
  'stats/grouped/median': ['1000 integer keys'],
  'stats/grouped/stdev': ['1000 integer keys'],
  'stats/grouped/max': ['1000 integer keys'],
  'stats/crosstab': ['100 by 100'],
  'stats/mean': ALL.filter((layout) => layout.startsWith('no keys')),
};

export default {
  jobs: Object.entries(WORK).flatMap(([path, layouts]) => layouts.map((layout) => job('groups', path, layout, N))),
  peers: [],
  columns: [
    ['pandas', 'pandas', 'native'],
    ['polars', 'polars', 'native'],
    ['NumPy', 'NumPy', 'native'],
  ],
  entry(library, work, load) {
    if (library !== 'numlet') return null;
    const [x, noise] = [0, 7].map((skip) => input(work, N, skip) as Float64Array);
    const args = LAYOUTS[work.layout](x, noise);
    const routine = load<Call>(work.path);
    return {
      // The grouping is part of each call.
      call: [() => routine(...args)],
      read(found) {
        const result = found as Result;
        if (typeof result === 'number') return scalar(result);
        const values = 'counts' in result ? result.counts.flat() : result;
        return strided(values, [values.length], [1]);
      },
    };
  },
} satisfies Family;
