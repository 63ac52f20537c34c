import { describe, rangeError, typeError } from '@numlet/base-check';
import { isNDArrayLike, viewOf } from '@numlet/base-ndarray';
import { type ArrayInput, isRow } from '@numlet/base-operands';
import { isCollection } from '@numlet/base-strided';
import type { ArrowTable, Column } from './types.js';

type Fields = Readonly<Record<string, unknown>>;

/** The names of a table's columns, and the way to the column at a position among them. */
type Source = [names: string[], columnAt: (index: number) => unknown];

const isArrowTable = (x: unknown): x is ArrowTable =>
  typeof (x as ArrowTable | null)?.getChildAt === 'function' && !!(x as ArrowTable).schema;

/** A Date, a Map or a promise is no record, and its tag tells that. Arrow's rows have a tag of their own. */
const isRecord = (x: unknown): x is Fields =>
  typeof x === 'object' && /(Object|Row|Module)]$/.test(Object.prototype.toString.call(x)) && !isNDArrayLike(x);

/** Whether a value is meant as a table, and not as a vector or a matrix. */
export function isTable(x: unknown): boolean {
  if (Array.isArray(x)) return isRecord(x[0]);
  return isArrowTable(x) || (isRecord(x) && !isCollection(x));
}

/** A record that lacks a field has a gap there. */
function sourceOfRecords(routine: string, name: string, records: readonly unknown[], wanted?: string[]): Source {
  const found = new Set<string>();
  for (let i = 0; i < records.length; i++) {
    const record = records[i] as Fields;
    if (typeof record !== 'object' || record === null || isRow(record) || (i === 0 && !isRecord(record)))
      throw typeError(routine, `${name}[${i}]`, 'a record', record);
    if (!wanted) for (const key in record) found.add(key);
  }
  // Every object inherits `constructor` and the like, which are then no fields.
  const has = (record: object, key: string): boolean => (key in {} ? Object.hasOwn(record, key) : key in record);
  const isPresent = (key: string): boolean => records.length === 0 || records.some((row) => has(row as object, key));
  if (wanted && !wanted.every(isPresent)) return sourceOfRecords(routine, name, records);
  const names = wanted ?? [...found];
  const columnAt = (index: number): unknown[] => {
    const key = names[index];
    const rows = records as readonly Fields[];
    return key in {} ? rows.map((row) => (has(row, key) ? row[key] : null)) : rows.map((row) => row[key]);
  };
  return [names, columnAt];
}

function sourceOf(routine: string, name: string, table: unknown, wanted?: string[]): Source {
  if (isArrowTable(table)) return [table.schema.fields.map((field) => field.name), (index) => table.getChildAt(index)];
  if (Array.isArray(table)) return sourceOfRecords(routine, name, table, wanted);
  if (!isTable(table))
    throw typeError(routine, name, 'an Arrow table, a list of records or a record of columns', table);
  const names = Object.keys(table as Fields);
  return [names, (index) => (table as Fields)[names[index]]];
}

function lengthOf(routine: string, label: string, values: unknown): number {
  const shape = isNDArrayLike(values) ? viewOf(routine, label, values).shape : isCollection(values) && [values.length];
  if (shape && shape.length === 1) return shape[0];
  throw typeError(routine, label, 'an array-like or an ndarray of one dimension', values);
}

function checkNames(routine: string, names: unknown): string[] {
  if (!Array.isArray(names)) throw typeError(routine, 'names', 'an array of strings', names);
  return Array.from(names, (name, k) => {
    if (typeof name !== 'string') throw typeError(routine, `names[${k}]`, 'a string', name);
    return name;
  });
}

/** The columns of a table, or the named ones in that order. They all have one length. */
export function columnsOf(routine: string, name: string, table: unknown, names?: unknown): Column[] {
  const wanted = names === undefined ? names : checkNames(routine, names);
  const [present, columnAt] = sourceOf(routine, name, table, wanted);
  let rows: number | undefined;
  return (wanted ?? present).map((key, k) => {
    const index = wanted ? present.indexOf(key) : k;
    if (index < 0) {
      const others = present.slice(0, 20).map(describe).join(', ') + (present.length > 20 ? ', ...' : '');
      throw new TypeError(`${routine}: ${name} has no column ${describe(key)}; it has ${others || 'none'}`);
    }
    const values = columnAt(index) as ArrayInput;
    const length = lengthOf(routine, `${name}.${key}`, values);
    if (length !== (rows ??= length))
      throw rangeError(routine, `the length of ${name}.${key}`, `that of the first column, ${rows}`, length);
    return { name: key, values, length };
  });
}
