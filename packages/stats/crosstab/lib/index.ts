import { rangeError } from '@numlet/base-check';
import {
  codeKeys,
  type Key,
  type KeyColumn,
  type KeyOf,
  type Printable,
  printable,
  totalsOf,
  weightsOf,
} from '@numlet/base-groups';
import { type Mistakes, readStrictOptions } from '@numlet/base-input';
import type { ArrayInput } from '@numlet/base-operands';

export interface Options {
  /** How many times each row counts. */
  weights?: ArrayInput;
}

export interface Crosstab<Row = Key | null, Column = Key | null> extends Printable {
  /** The distinct keys of `a`, in increasing order and with null last. */
  rows: Row[];
  /** Those of `b`. */
  columns: Column[];
  /** A list for each of `rows`, with a count for each of `columns`. */
  counts: number[][];
}

const NAME = 'crosstab';
const MAX_CELLS = 2 ** 24;
const MISTAKES: Mistakes = [[/^(weight|w|values)$/, 'use weights']];

function tally(cells: Int32Array, size: number): Float64Array {
  const counts = new Float64Array(size);
  for (let i = 0; i < cells.length; i++) counts[cells[i]]++;
  return counts;
}

/** The number of rows with each pair of keys. */
function crosstab<A extends KeyColumn, B extends KeyColumn>(
  a: A,
  b: B,
  options?: Options,
): Crosstab<KeyOf<A>, KeyOf<B>>;
function crosstab(a: unknown, b: unknown, options?: Options, ...surplus: unknown[]): Crosstab<unknown, unknown> {
  const { weights } = readStrictOptions(NAME, options, surplus, ['weights'], MISTAKES) ?? {};
  const { keys: rows, codes: down } = codeKeys(NAME, 'a', a);
  const { keys: columns, codes: across } = codeKeys(NAME, 'b', b);
  const N = down.length;
  if (across.length !== N) throw rangeError(NAME, 'the length of b', `that of a, ${N}`, across.length);
  const width = columns.length;
  const size = rows.length * width;
  if (size > MAX_CELLS) throw rangeError(NAME, 'the number of cells', 'at most 2^24 (groupBy takes more)', size);
  const codes = new Int32Array(N);
  for (let i = 0; i < N; i++) codes[i] = down[i] * width + across[i];
  const totals =
    weights === undefined
      ? tally(codes, size)
      : totalsOf({ x: weightsOf(NAME, weights, N, false), codes, size, skipNaN: false, weights: undefined }, false);
  const counts = rows.map((_, i) => columns.map((_, j) => totals[i * width + j]));
  return printable({ rows, columns, counts }, () => [['', ...columns], ...rows.map((key, i) => [key, ...counts[i]])]);
}

export { crosstab as default, crosstab };
