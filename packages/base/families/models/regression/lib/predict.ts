// Reads the rows at which a model is to predict, and gives results in the form of what was read.
import { checkChoice, rangeError, typedArrayName } from '@numlet/base-check';
import { alphaOf, layoutOf } from '@numlet/base-inference';
import { type Mistakes, readStrictOptions, scalarOf } from '@numlet/base-input';
import type { Matrix } from '@numlet/base-linalg';
import { flatView, wrap } from '@numlet/base-ndarray';
import { type Basis, keptColumns } from './basis.js';
import { type Column, columnOf, copyNumbers, isRecord, tableOf } from './columns.js';
import { rowSquaresOf } from './dense.js';
import { designOf, type Formula } from './terms.js';
import { toUnits } from './units.js';

const ROUTINE = 'predict';

/** What a model keeps, which is nothing of its data. */
export interface Predictor {
  formula: Formula;
  isNamed: boolean;
  basis: Basis;
  spread: Matrix;
  alpha: number;
}

/** Gives values the form of `like`: an ndarray if it is one, and float32 if it is that. */
export function bulkLike(like: unknown, values: Float64Array): unknown {
  const layout = layoutOf(like);
  const isSingle = layout ? layout.dtype === 'float32' : typedArrayName(like) === 'Float32Array';
  const data = isSingle ? Float32Array.from(values) : values;
  return layout ? wrap(flatView(ROUTINE, 'the result', data)) : data;
}

const MISTAKES: Mistakes = [
  [/^(conf(idence)?)?level$/, 'use alpha, which is one less the confidence level'],
  [/^(sefit|returnstd)$/, "use interval: 'confidence'"],
];

/** `intervals` are the kinds that the model has, and `own` its further options. */
export function readPredictOptions<T extends { interval?: string; alpha?: number }>(
  { alpha }: Predictor,
  given: T | undefined,
  surplus: readonly unknown[],
  intervals: readonly string[],
  own: readonly string[],
): Partial<T> & { alpha: number } {
  const options: Partial<T> = readStrictOptions(ROUTINE, given, surplus, ['interval', 'alpha', ...own], MISTAKES) ?? {};
  if (options.interval !== undefined) checkChoice(ROUTINE, 'options.interval', options.interval, intervals);
  return { ...options, alpha: options.alpha === undefined ? alpha : alphaOf(ROUTINE, options) };
}

const isSingle = (value: unknown): boolean => value === null || typeof scalarOf(value) !== 'object';

/** The column for each term: by name where both have names, and else by position. */
function columnsFor({ formula: { terms }, isNamed }: Predictor, X: unknown): [Column[], rows: number] {
  const names = terms.map(({ name }) => name);
  let table = tableOf(ROUTINE, X, names);
  // For a model of several columns, a vector is one row.
  if (!table.isNamed && table.columns[0]?.name === 'x' && terms.length > 1)
    table = tableOf(ROUTINE, table.rows ? [X] : [], names);
  if (table.rows === 0) return [names.map((name) => columnOf(ROUTINE, name, [])), 0];
  if (!table.isNamed) {
    if (table.columns.length === terms.length) return [table.columns, table.rows as number];
    throw rangeError(ROUTINE, 'the number of columns of X', `that of the fit, ${terms.length}`, table.columns.length);
  }
  const columns = names.map((name) => {
    const column = table.columns.find((other) => other.name === name);
    if (column) return column;
    throw new RangeError(
      `${ROUTINE}: X has no column ${name}${isNamed ? '' : '; give it in the form that the fit had'}`,
    );
  });
  return [columns, table.rows ?? 1];
}

export interface NewRows {
  /** The columns that the model kept, in its units. A row with a gap has NaN. */
  design: Matrix;
  /** Gives a value for each row the form of X. */
  shaped(values: Float64Array): unknown;
}

export function newRowsOf(predictor: Predictor, X: unknown): NewRows {
  const { formula, basis } = predictor;
  const isPoint = isRecord(X)
    ? formula.terms.every(({ name }) => name in X && isSingle(X[name]))
    : ['number', 'string'].includes(typeof scalarOf(X));
  const [columns, rows] = columnsFor(predictor, isPoint ? [X] : X);
  const design = keptColumns(designOf(ROUTINE, formula, columns, rows)[0], basis.kept);
  toUnits(design, basis.units);
  return { design, shaped: (values) => (isPoint ? values[0] : bulkLike(X, values)) };
}

/** An option with a number for each new row, or one for all. */
export function perRow(name: string, given: unknown, rows: number): Float64Array {
  const value = scalarOf(given);
  const values = new Float64Array(rows);
  if (typeof value === 'number') return values.fill(value);
  const column = columnOf(ROUTINE, `options.${name}`, given);
  if (column.length !== rows)
    throw rangeError(ROUTINE, `the length of options.${name}`, `the number of rows of X, ${rows}`, column.length);
  copyNumbers(ROUTINE, column, 0, rows, values, 0);
  return values;
}

/** The standard error of the linear predictor at each row of coordinates. */
export function errorsAt({ spread }: Predictor, coordinates: Matrix): Float64Array {
  return rowSquaresOf(coordinates, spread).map(Math.sqrt);
}
