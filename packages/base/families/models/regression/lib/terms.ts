// What each column of the data becomes in the design: itself, or if it is a factor, an indicator for each level.
import { describe, rangeError, typeError } from '@numlet/base-check';
import { elementsOf } from '@numlet/base-inference';
import { scalarOf } from '@numlet/base-input';
import type { Matrix } from '@numlet/base-linalg';
import { type Column, copyNumbers, gapError, isGap, isRecord } from './columns.js';
import { copy, valuesOf, zeros } from './dense.js';

export interface Term {
  name: string;
  /** The levels of a factor. */
  levels?: readonly string[];
  /** How many of them have no indicator: 1, the reference, or 0 if the factor stands in for the intercept. */
  skipped: number;
}

export interface Formula {
  intercept: boolean;
  terms: Term[];
  /** Those of the design's columns. */
  names: string[];
}

/** The work grows as the cube of this. More come from a column of identifiers, taken for a factor. */
const MOST_COLUMNS = 2048;

/** Rows are copied in bands, so that a matrix that is stored by rows passes through the cache once. */
const BAND = 1024;

/** The text that stands for a level; undefined for a gap. */
function levelOf(routine: string, column: Column, row: number): string | undefined {
  const value = scalarOf(column.get(row));
  if (isGap(value)) return;
  if (typeof value === 'object' || typeof value === 'function')
    throw typeError(routine, column.place(row), 'a level of a factor', value);
  return String(value);
}

/** The levels that occur, in the order of `listed` if that is given, and else sorted. */
function levelsOf(routine: string, column: Column, listed: unknown): string[] {
  const label = `options.levels.${column.name}`;
  const order = listed === undefined ? undefined : new Set(Array.from(elementsOf(routine, label, listed), String));
  const found = new Set<string>();
  for (let i = 0; i < column.length; i++) {
    const level = levelOf(routine, column, i);
    if (level === undefined) throw gapError(routine, column.place(i));
    if (order && !order.has(level)) throw rangeError(routine, column.place(i), `in ${label}`, column.get(i));
    if (!order && typeof column.get(i) !== 'string')
      throw typeError(routine, column.place(i), 'text, as the first of its column is', column.get(i));
    found.add(level);
  }
  if (order) return [...order].filter((level) => found.has(level));
  const levels = [...found].sort();
  if (2 * levels.length > column.length && levels.every((level) => !Number.isNaN(Number(level))))
    throw new TypeError(
      `${routine}: ${column.name} holds numbers as text; convert them, or list them in options.levels to make a factor`,
    );
  return levels;
}

/** `levels` is the option of that name. */
export function formulaOf(
  routine: string,
  columns: readonly Column[],
  intercept: boolean,
  levels: unknown = {},
): Formula {
  if (!isRecord(levels)) throw typeError(routine, 'options.levels', 'a record with a list for each factor', levels);
  const lists = new Map(Object.entries(levels));
  for (const name of lists.keys())
    if (!columns.some((column) => column.name === name))
      throw new RangeError(`${routine}: options.levels has ${name}, which is no column of X`);
  const names = intercept ? ['(Intercept)'] : [];
  let hasConstant = intercept;
  const terms = columns.map((column): Term => {
    const { name } = column;
    const isFactor = lists.get(name) !== undefined || typeof column.get(0) === 'string';
    const term = {
      name,
      levels: isFactor ? levelsOf(routine, column, lists.get(name)) : undefined,
      skipped: +hasConstant,
    };
    // A factor of one level keeps its indicator, which is then reported as redundant.
    if (term.levels?.length === 1) term.skipped = 0;
    hasConstant ||= isFactor;
    const added = term.levels?.slice(term.skipped).map((level) => `${name}[${level}]`) ?? [name];
    if (names.length + added.length > MOST_COLUMNS)
      throw new RangeError(
        `${routine}: a model may have ${MOST_COLUMNS} coefficients, but ${name} brings them to ${names.length + added.length}`,
      );
    names.push(...added);
    return term;
  });
  if (names.length === 0) throw new RangeError(`${routine}: a model with no intercept needs a column`);
  return { intercept, terms, names };
}

function setIndicators(routine: string, column: Column, levels: readonly string[], skipped: number, out: Matrix): void {
  const places = new Map(levels.map((level, k) => [level, k - skipped]));
  for (let i = 0; i < column.length; i++) {
    const level = levelOf(routine, column, i);
    const j = level === undefined ? 0 : places.get(level);
    if (j === undefined)
      throw new RangeError(
        `${routine}: ${column.place(i)} is ${describe(column.get(i))}, a level of ${column.name} that the fit has not seen`,
      );
    if (j >= 0) out.set(i, j, level === undefined ? NaN : 1);
  }
}

/** The design matrix, with NaN for a gap, and the column of the data behind each of its own. */
export function designOf(
  routine: string,
  formula: Formula,
  columns: readonly Column[],
  rows: number,
): [Matrix, sources: (Column | undefined)[]] {
  const design = zeros(rows, formula.names.length);
  const sources: (Column | undefined)[] = [];
  const numeric: [Column, start: number][] = [];
  if (formula.intercept) sources.push(undefined);
  for (const [k, { levels, skipped }] of formula.terms.entries()) {
    if (levels) setIndicators(routine, columns[k], levels, skipped, design.block(0, sources.length));
    else numeric.push([columns[k], design.index(0, sources.length)]);
    for (let count = levels ? levels.length - skipped : 1; count > 0; count--) sources.push(columns[k]);
  }
  const matrix = columns[0]?.matrix;
  if (matrix && numeric.length === columns.length) {
    copy(matrix, design.block(0, +formula.intercept));
  } else {
    for (let first = 0; first < rows; first += BAND)
      for (const [column, start] of numeric)
        copyNumbers(routine, column, first, Math.min(first + BAND, rows), design.data, start);
  }
  if (formula.intercept) valuesOf(design, 0).fill(1);
  return [design, sources];
}
