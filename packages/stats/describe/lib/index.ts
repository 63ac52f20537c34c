import { typeError } from '@numlet/base-check';
import { columnOf, extremesOf, meansOf, type Printable, printable, quantilesOf, spreadsOf } from '@numlet/base-groups';
import { type NDArrayLike, showShape } from '@numlet/base-ndarray';
import type { PlainInput } from '@numlet/base-operands';
import { type ArrowTable, columnsOf, decodedNumbersOf, isTable, isTextual, numbersOfColumn } from '@numlet/base-tables';

export interface Description<T = number> extends Printable {
  /** The number of values that are not missing. */
  count: T;
  missing: T;
  mean: T;
  stdev: T;
  min: T;
  q1: T;
  median: T;
  q3: T;
  max: T;
}

type Cell = number | bigint | boolean | null | undefined;

const NAME = 'describe';
const FIELDS = ['count', 'missing', 'mean', 'stdev', 'min', 'q1', 'median', 'q3', 'max'];

/** The fields of one column, which is taken as a single group. */
function summarise(x: Float64Array): number[] {
  let missing = 0;
  for (let i = 0; i < x.length; i++) if (Number.isNaN(x[i])) missing++;
  const rows = { x, codes: new Int32Array(x.length), size: 1, skipNaN: true, weights: undefined };
  return [
    x.length - missing,
    missing,
    ...meansOf(rows),
    ...spreadsOf(rows, 1, true),
    ...extremesOf(rows, -1),
    ...quantilesOf(rows, Float64Array.of(0.25, 0.5, 0.75)),
    ...extremesOf(rows, 1),
  ];
}

/** `field` makes a field from its value for each column. */
function resultOf(
  labels: unknown[],
  summaries: number[][],
  field: (values: number[]) => unknown,
): Description<unknown> {
  const values = FIELDS.map((_, k) => summaries.map((summary) => summary[k]));
  const result = Object.fromEntries(FIELDS.map((name, k) => [name, field(values[k])]));
  const cells = (): unknown[][] => [['', ...labels], ...FIELDS.map((name, k) => [name, ...values[k]])];
  return printable(result, cells) as unknown as Description<unknown>;
}

function describeTable(table: unknown): Description<unknown> {
  const columns = columnsOf(NAME, 'x', table).filter(({ name, values }) => !isTextual(NAME, `x.${name}`, values));
  const names = columns.map(({ name }) => name);
  if (names.length === 0) throw new TypeError(`${NAME}: x has no column of numbers`);
  const summaries = columns.map(({ name, values }) =>
    summarise(columnOf(NAME, numbersOfColumn(NAME, `x.${name}`, values))),
  );
  return resultOf(names, summaries, (values) => Object.fromEntries(names.map((name, j) => [name, values[j]])));
}

/** The count, the gaps, the mean, the spread and the quartiles of a vector, or of each column. */
function describe(x: readonly Cell[]): Description;
function describe(x: NDArrayLike): Description<number | number[]>;
function describe(x: readonly (readonly Cell[] | ArrayBufferView)[]): Description<number[]>;
function describe(x: ArrowTable | readonly object[]): Description<Record<string, number>>;
function describe(x: PlainInput): Description;
function describe<Columns extends { [Name in keyof Columns]: PlainInput | NDArrayLike }>(
  x: Columns & object,
): Description<Record<string, number>>;
function describe(x: unknown, ...surplus: unknown[]): Description<unknown> {
  if (surplus.length > 0) throw typeError(NAME, 'a second argument', 'absent', surplus[0]);
  if (isTable(x)) return describeTable(x);
  const view = decodedNumbersOf(NAME, 'x', x);
  const { shape } = view;
  if (shape.length === 1) return resultOf(['x'], [summarise(columnOf(NAME, view))], ([value]) => value);
  if (shape.length !== 2)
    throw new RangeError(`${NAME}: x must be a vector, a matrix or a table, but has shape ${showShape(shape)}`);
  const positions = Array.from({ length: shape[1] }, (_, j) => j);
  const summaries = positions.map((j) => summarise(columnOf(NAME, view, j)));
  return resultOf(positions, summaries, (values) => values);
}

export { describe as default, describe };
