// Finds the columns that are not redundant, and a triangle P for which the design times P has orthonormal columns. All
// inference is done on that product, which is well conditioned however the design is, and then carried back by P.
import { fitLength, lengthOf, type Matrix, type Problem, triangulate, vectorOf, Workspace } from '@numlet/base-linalg';
import type { Data } from './data.js';
import { times, timesDoubled, valuesOf, zeros } from './dense.js';
import type { Units } from './units.js';

/** Beyond this condition number a plain product with P would lose more than three digits. */
const ILL_CONDITIONED = 1e3;

export interface Basis {
  /** The columns of the design that are kept, and the units of each. */
  kept: number[];
  units: Units[];
  /** P, the inverse of R. */
  inverse: Matrix;
  isIllConditioned: boolean;
}

export interface Factored {
  basis: Basis;
  /** The columns that are kept. */
  design: Matrix;
  r: Matrix;
  /** Q'y, if there is a y. */
  effects: Matrix;
}

/** The least-squares problem of a design, with each row times the root of its weight. */
export function problemOf(ws: Workspace, design: Matrix, roots: Float64Array | undefined, y?: Float64Array): Problem {
  return {
    rows: design.rows,
    columns: design.columns,
    sides: y ? 1 : 0,
    isDoubled: false,
    load(first, a, b) {
      const down = roots && vectorOf(roots).block(first, 0);
      ws.copy(design.block(first, 0, a.rows), a, down);
      if (y) ws.copy(vectorOf(y).block(first, 0, a.rows), b, down);
    },
  };
}

/** With room to factor the design, and to refine a solution. */
export function fitWorkspace(routine: string, { rows, columns }: Matrix): Workspace {
  const length = fitLength(rows, columns, 1, false) + lengthOf(columns, columns) + lengthOf(columns, 1);
  return new Workspace(routine, rows * columns * (columns + 10), length);
}

/** Rotates rows `rank` to `last` of R from column j on, so that this column has nothing below row `rank`. */
function rotateUp(r: Matrix, j: number, rank: number, last: number): void {
  for (let i = last; i > rank; i--) {
    const length = Math.hypot(r.get(i - 1, j), r.get(i, j));
    if (length === 0) continue;
    const [cos, sin] = [r.get(i - 1, j) / length, r.get(i, j) / length];
    for (let k = j; k < r.columns; k++) {
      const [upper, lower] = [r.get(i - 1, k), r.get(i, k)];
      r.set(i - 1, k, cos * upper + sin * lower);
      r.set(i, k, k === j ? 0 : cos * lower - sin * upper);
    }
  }
}

const lengthOfAll = (values: Float64Array): number => Math.sqrt(values.reduce((sum, value) => sum + value * value, 0));

/**
 * Takes the columns of R in order, and keeps each whose distance from those before it is more than rounding could
 * explain: that of the factorisation, and that of the data before its shift. It leaves R of those in its first columns.
 */
function selectColumns(r: Matrix, units: readonly Units[], rows: number, count: number): Omit<Basis, 'units'> {
  const lengths = units.map((_, j) => lengthOfAll(valuesOf(r, j)));
  const noises = units.map(
    ({ shift, scale }, j) => Number.EPSILON * (Math.max(rows, 64) * lengths[j] + Math.abs(shift * scale) * lengths[0]),
  );
  const inverse = zeros(units.length, units.length);
  const kept: number[] = [];
  let condition = 1;
  for (let j = 0; j < units.length && kept.length < count; j++) {
    const rank = kept.length;
    const last = Math.min(j, r.rows - 1);
    const column = valuesOf(r, j);
    // The combination of the earlier columns that is nearest to this one.
    const shares = column.slice(0, rank);
    for (let k = rank - 1; k >= 0; k--) {
      const earlier = valuesOf(r, k);
      const share = (shares[k] /= earlier[k]);
      for (let i = 0; i < k; i++) shares[i] -= share * earlier[i];
    }
    const combined = (sizes: number[]): number =>
      shares.reduce((sum, share, k) => sum + Math.abs(share) * sizes[kept[k]], sizes[j]);
    const distance = lengthOfAll(column.subarray(rank, last + 1));
    if (!(distance > combined(noises))) continue;
    condition = Math.max(condition, combined(lengths) / distance);
    rotateUp(r, j, rank, last);
    valuesOf(r, rank).set(column);
    for (let k = 0; k <= rank; k++) inverse.set(k, rank, (k < rank ? -shares[k] : 1) / column[rank]);
    kept.push(j);
  }
  return {
    kept,
    inverse: inverse.block(0, 0, kept.length, kept.length),
    isIllConditioned: condition > ILL_CONDITIONED,
  };
}

/** Moves the columns that are kept to the front, in place. */
export function keptColumns(design: Matrix, kept: readonly number[]): Matrix {
  for (const [k, j] of kept.entries()) if (k < j) valuesOf(design, k).set(valuesOf(design, j));
  return design.block(0, 0, design.rows, kept.length);
}

/** It rearranges the data's design. `roots` are those of the weights, on a scale near 1. */
export function factor(
  { routine, design, units, count }: Data,
  roots: Float64Array | undefined,
  y?: Float64Array,
): Factored {
  const ws = fitWorkspace(routine, design);
  const [triangle, beside] = triangulate(ws, problemOf(ws, design, roots, y));
  const r = zeros(triangle.rows, design.columns + 1);
  ws.copy(triangle, r.block(0, 0, r.rows, design.columns));
  if (y) ws.copy(beside, r.column(design.columns));
  const selected = selectColumns(r, units, design.rows, count);
  const rank = selected.kept.length;
  if (rank === 0) throw new RangeError(`${routine}: a model with no intercept needs a column that is not all 0`);
  return {
    basis: { ...selected, units: selected.kept.map((j) => units[j]) },
    design: keptColumns(design, selected.kept),
    r: r.block(0, 0, rank, rank),
    effects: r.block(0, design.columns, rank),
  };
}

/** Replaces rows of the design by their coordinates in the basis. */
export function toCoordinates({ inverse, isIllConditioned }: Basis, rows: Matrix): Matrix {
  return isIllConditioned ? timesDoubled(rows, { high: inverse }, rows) : times(rows, inverse, rows);
}

/** Row k, times the coefficients of the design in its own units, is coefficient k without the shifts. */
export function unshifting({ units }: Basis): Matrix {
  const rows = zeros(units.length, units.length);
  // Only a model with an intercept has shifts, and that is its value where every column is 0.
  for (const [k, { shift, scale }] of units.entries()) rows.set(0, k, 0 - shift * scale);
  rows.diagonal().fill(1);
  return rows;
}
