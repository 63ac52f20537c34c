// Groups by one column of keys or by several, and the check of groups that a caller hands back.
import { rangeError, typedArrayName, typeError } from '@numlet/base-check';
import { columnsOf, isTable } from '@numlet/base-tables';
import { rangeOf } from './codes.js';
import { codeKeys } from './keys.js';
import { codeNumbers } from './numbers.js';
import type { Coding, Grouping, Groups, Key } from './types.js';
import { checkSize } from './values.js';

type Numbering = Pick<Coding, 'codes' | 'counts'>;

/** Only pairs that occur get a code, so the product of all the columns' sizes is never formed. */
function combine(routine: string, outer: Numbering, inner: Numbering): Numbering {
  const size = inner.counts.length;
  const N = outer.codes.length;
  const pairs = outer.counts.length * size < 2 ** 31 ? new Int32Array(N) : new Float64Array(N);
  for (let i = 0; i < N; i++) pairs[i] = outer.codes[i] * size + inner.codes[i];
  const combined = codeNumbers(pairs);
  checkSize(routine, combined.counts.length);
  return combined;
}

function codeTable(routine: string, name: string, table: unknown): Numbering & { columns: [string, Coding][] } {
  const columns = columnsOf(routine, name, table).map(({ name: key, values }): [string, Coding] => [
    key,
    codeKeys(routine, `${name}.${key}`, values),
  ]);
  if (columns.length === 0) throw rangeError(routine, `the number of columns in ${name}`, 'at least 1', 0);
  const { codes, counts } = columns
    .map(([, coding]): Numbering => coding)
    .reduce((outer, inner) => combine(routine, outer, inner));
  return { codes, counts, columns };
}

/** A list of records is taken for a list of keys, and so refused: grouping by all its fields is seldom meant. */
const isSeveral = (keys: unknown): boolean => !Array.isArray(keys) && isTable(keys);

function keysOfTable({ codes, counts, columns }: ReturnType<typeof codeTable>): Record<string, (Key | null)[]> {
  const rows = new Int32Array(counts.length);
  for (let i = 0; i < codes.length; i++) rows[codes[i]] = i;
  // Unlike an assignment, this makes `__proto__` a field like any other.
  return Object.fromEntries(
    columns.map(([key, coding]) => [key, Array.from(rows, (row) => coding.keys[coding.codes[row]])]),
  );
}

/** What group-by gives. */
export function groupsOf(routine: string, name: string, given: unknown): Groups {
  const coding = isSeveral(given) ? codeTable(routine, name, given) : codeKeys(routine, name, given);
  const counts = new Array<number>(coding.counts.length);
  for (let code = 0; code < counts.length; code++) counts[code] = coding.counts[code];
  return {
    keys: 'keys' in coding ? coding.keys : keysOfTable(coding),
    counts,
    codes: coding.codes,
    size: counts.length,
  };
}

/** The codes of what group-by gave, which are checked, or else those of any keys that it takes. */
export function groupingOf(routine: string, name: string, given: unknown): Grouping {
  const { codes, size } = (given ?? {}) as Groups;
  if (codes === undefined || typeof size !== 'number') {
    const coding = isSeveral(given) ? codeTable(routine, name, given) : codeKeys(routine, name, given);
    return { codes: coding.codes, size: coding.counts.length };
  }
  if (typedArrayName(codes) !== 'Int32Array') throw typeError(routine, `${name}.codes`, 'an Int32Array', codes);
  if (!Number.isInteger(size) || size < 0) throw typeError(routine, `${name}.size`, 'a non-negative integer', size);
  const { 0: least, 1: greatest } = rangeOf(codes);
  if (least < 0 || greatest >= checkSize(routine, size))
    throw rangeError(routine, `each of ${name}.codes`, `at least 0 and below ${size}`, least < 0 ? least : greatest);
  return { codes, size };
}
