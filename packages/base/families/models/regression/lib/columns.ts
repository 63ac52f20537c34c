// A user's data as named columns, which are read where they lie.
import { rangeError, typedArrayName, typeError } from '@numlet/base-check';
import { elementsOf, isOptions, layoutOf } from '@numlet/base-inference';
import { elementOf, scalarOf } from '@numlet/base-input';
import { Matrix } from '@numlet/base-linalg';
import { read, showShape, viewOf } from '@numlet/base-ndarray';

export interface Column {
  name: string;
  length: number;
  get(row: number): unknown;
  /** How an error names an element. */
  place(row: number): string;
  /** The elements, if they are a typed array of floats, which needs no call for each. */
  floats?: Float64Array | Float32Array;
  /** All the columns of X, if they are one matrix of float64. */
  matrix?: Matrix;
}

export interface Table {
  columns: Column[];
  /** Undefined if there is no column to tell. */
  rows: number | undefined;
  /** Whether the columns have names of their own. */
  isNamed: boolean;
}

interface ArrowTable {
  schema: { fields: readonly { name: string }[] };
  getChild(name: string): unknown;
}

export function columnOf(routine: string, label: string, x: unknown, name = label): Column {
  const values = elementsOf(routine, label, x);
  const place = (i: number): string => `${label}[${i}]`;
  const floats = typedArrayName(values)?.startsWith('Float') ? (values as Float64Array) : undefined;
  return { name, length: values.length, get: (i) => values[i], place, floats };
}

function ofMatrix(routine: string, X: unknown): Table {
  const view = viewOf(routine, 'X', X as never);
  const { shape, strides, offset } = view;
  if (shape.length !== 2)
    throw new RangeError(`${routine}: X must be a vector or a matrix, but has shape ${showShape(shape)}`);
  const matrix =
    view.storage === 'float64'
      ? new Matrix(view.data as Float64Array, shape[0], shape[1], strides[0], strides[1], offset)
      : undefined;
  const columns = Array.from({ length: shape[1] }, (_, j): Column => {
    const [stride, start] = [strides[0], offset + j * strides[1]];
    const place = (i: number): string => `X[${i}][${j}]`;
    return { name: `x${j + 1}`, length: shape[0], get: (i) => read(view, start + i * stride), place, matrix };
  });
  return { columns, rows: shape[0], isNamed: false };
}

function ofRows(routine: string, X: unknown[]): Table {
  const rows = Array.from(X, (row, i) => (Array.isArray(row) ? row : elementsOf(routine, `X[${i}]`, row)));
  const { length } = rows[0];
  const odd = rows.findIndex((row) => row.length !== length);
  if (odd >= 0) throw rangeError(routine, `the length of X[${odd}]`, `that of X[0], ${length}`, rows[odd].length);
  const columns = Array.from({ length }, (_, j): Column => {
    return { name: `x${j + 1}`, length: rows.length, get: (i) => rows[i][j], place: (i) => `X[${i}][${j}]` };
  });
  return { columns, rows: rows.length, isNamed: false };
}

function ofRecords(routine: string, X: Record<string, unknown>[], wanted: readonly string[] | undefined): Table {
  const names = new Set<string>();
  for (const [i, record] of X.entries()) {
    if (!isOptions(record)) throw typeError(routine, `X[${i}]`, 'a record, as X[0] is', record);
    for (const name in record) if (!wanted || wanted.includes(name)) names.add(name);
  }
  const columns = Array.from(names, (name): Column => {
    return { name, length: X.length, get: (i) => X[i][name], place: (i) => `X[${i}].${name}` };
  });
  return { columns, rows: X.length, isNamed: true };
}

function ofNamed(
  routine: string,
  names: string[],
  find: (name: string) => unknown,
  wanted: readonly string[] | undefined,
): Table {
  const columns = names
    .filter((name) => wanted?.includes(name) ?? true)
    .map((name) => columnOf(routine, `X.${name}`, find(name), name));
  const rows = columns[0]?.length;
  for (const { name, length } of columns)
    if (length !== rows)
      throw rangeError(routine, `the length of X.${name}`, `that of X.${columns[0].name}, ${rows}`, length);
  return { columns, rows, isNamed: true };
}

/** Whether a value is a record of the caller's, and no container of numbers. */
export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isOptions(value) && !(value instanceof Date) && scalarOf(value) === value;

/** Of named columns only those that are `wanted` are looked at, by default all. */
export function tableOf(routine: string, X: unknown, wanted?: readonly string[]): Table {
  const arrow = X as ArrowTable | undefined;
  if (typeof arrow?.getChild === 'function' && arrow.schema)
    return ofNamed(
      routine,
      arrow.schema.fields.map(({ name }) => name),
      (name) => arrow.getChild(name),
      wanted,
    );
  if (isRecord(X)) return ofNamed(routine, Object.keys(X), (name) => X[name], wanted);
  if ((layoutOf(X)?.shape.length ?? 1) !== 1) return ofMatrix(routine, X);
  const first: unknown = Array.isArray(X) ? scalarOf(X[0]) : null;
  if (isRecord(first)) return ofRecords(routine, X as Record<string, unknown>[], wanted);
  if (typeof first === 'object' && first !== null && !(first instanceof Date)) return ofRows(routine, X as unknown[]);
  const column = columnOf(routine, 'X', X, 'x');
  return { columns: [column], rows: column.length, isNamed: false };
}

export const isGap = (value: unknown): boolean => value === null || value === undefined || value !== value;

/** The same column with only some of its rows. Errors still give their places in the user's data. */
export function picked({ name, get, place }: Column, rows: readonly number[]): Column {
  return { name, length: rows.length, get: (i) => get(rows[i]), place: (i) => place(rows[i]) };
}

/** Copies rows `first` up to `end` to `out`, where row 0 would be at `start`. A gap becomes NaN. */
export function copyNumbers(
  routine: string,
  column: Column,
  first: number,
  end: number,
  out: Float64Array,
  start: number,
): void {
  const { floats, get, place } = column;
  if (floats) {
    out.set(floats.subarray(first, end), start + first);
    return;
  }
  for (let i = first; i < end; i++) {
    const value = get(i);
    // The place is spelt out only for an element that may be refused.
    out[start + i] =
      typeof value === 'number' ? value : typeof value === 'boolean' ? +value : elementOf(routine, place(i), value);
  }
}

export function gapError(routine: string, place: string): TypeError {
  return new TypeError(`${routine}: ${place} is missing; missing: 'drop' leaves out such rows`);
}

/** Throws for the first value of a column that is not finite. */
export function checkFinite(routine: string, { place }: Column, values: Float64Array): void {
  for (let i = 0; i < values.length; i++) {
    if (Number.isNaN(values[i])) throw gapError(routine, place(i));
    if (!Number.isFinite(values[i])) throw rangeError(routine, place(i), 'finite', values[i]);
  }
}

/** A copy of a column of finite numbers. */
export function finiteValuesOf(routine: string, column: Column): Float64Array {
  const values = new Float64Array(column.length);
  copyNumbers(routine, column, 0, values.length, values, 0);
  checkFinite(routine, column, values);
  return values;
}
