// Joins the decompositions of two halves, for divide and conquer on a tridiagonal or a bidiagonal matrix: Gu and
// Eisenstat, 1995. In the halves' vectors, the whole is diag(d) + z z', or diag(d) with z in place of one row.
import type { Matrix } from './matrix.js';
import { scaleFor } from './scales.js';
import { secularLoops } from './secular.js';
import { lengthOf, type Workspace } from './workspace.js';

/** Up to this side, the QR iteration is quicker. */
export const UNDIVIDED = 48;

/** The largest side of a part that is not divided again. */
export const LEAF = 16;

/** The most new vectors that are formed at once. */
const PANEL = 256;

/** Nothing, beside a norm near 1. */
const TINY = 1e-150;

/** The halves in which a column may have other elements than 0. */
const TOP = 1;
const BOTH = 3;
const BOTTOM = 2;

/** Vectors in columns. The first `split` rows belong to the top half. */
export interface Basis {
  vectors: Matrix;
  split: number;
  isLeft?: boolean;
}

export interface Halves {
  /** The values of both, in the order of the columns. */
  d: Float64Array;
  z: Float64Array;
  /** How many columns are the top half's. */
  split: number;
  /** For singular values, the row that z replaces, whose d is 0. Otherwise -1. */
  joint: number;
  bases: Basis[];
}

export function mergeLength(n: number, hasVectors: boolean): number {
  return lengthOf(n, Math.min(n, PANEL) + 10) + lengthOf(2, 2 * n + 2) + (hasVectors ? lengthOf(n, n) : 0) + 64;
}

/** Columns x and y become c x + s y and c y - s x. */
export function rotatePair(a: Matrix, x: number, y: number, c: number, s: number): void {
  const { data, rows } = a;
  for (let i = 0, p = a.index(0, x), q = a.index(0, y); i < rows; i++, p++, q++) {
    const first = data[p];
    data[p] = c * first + s * data[q];
    data[q] = c * data[q] - s * first;
  }
}

/** Copies the first and the last row of the vectors, which are all that the values of a merge depend on. */
export function keepEdges(vectors: Matrix, edges: Matrix): void {
  for (let j = 0; j < vectors.columns; j++) {
    edges.set(0, j, vectors.get(0, j));
    edges.set(1, j, vectors.get(vectors.rows - 1, j));
  }
}

/** Takes from the edges the two rows that meet in the middle, each times its factor, and leaves the outer ones. */
export function innerEdges(edges: Matrix, split: number, top: number, bottom: number): Float64Array {
  const z = new Float64Array(edges.columns);
  for (let j = 0; j < z.length; j++) {
    const row = j < split ? 1 : 0;
    z[j] = edges.get(row, j) * (row ? top : bottom);
    edges.set(row, j, 0);
  }
  return z;
}

/** The columns that the merge changes, by increasing d. Of two with nearly the same d, a rotation leaves one. */
function deflate({ d, z, joint, bases }: Halves, kinds: Uint8Array, tolerance: number, least: number): number[] {
  const order: number[] = [];
  for (let j = 0; j < d.length; j++) if (j !== joint && Math.abs(z[j]) > least) order.push(j);
  order.sort((i, j) => d[i] - d[j]);
  const kept: number[] = [];
  for (const j of order) {
    // The joint's pole stays apart from the others.
    if (joint >= 0) d[j] = Math.max(d[j], tolerance);
    if (kept.length > 0) {
      const p = kept[kept.length - 1];
      const apart = d[j] - d[p];
      const r = Math.sqrt(z[j] * z[j] + z[p] * z[p]);
      const c = z[j] / r;
      const s = z[p] / r;
      if (Math.abs(apart * c * s) <= tolerance) {
        for (const { vectors } of bases) rotatePair(vectors, j, p, c, s);
        z[j] = r;
        d[j] -= apart * s * s;
        d[p] += apart * s * s;
        kinds[j] |= kinds[p];
        kept.pop();
      }
    }
    kept.push(j);
  }
  return kept;
}

function copyColumn(from: Matrix, i: number, to: Matrix, j: number): void {
  const { data, rows } = from;
  const start = from.index(0, i);
  const target = to.index(0, j);
  if (rows > 32) data.copyWithin(target, start, start + rows);
  else for (let k = 0; k < rows; k++) data[target + k] = data[start + k];
}

/** Replaces the values and the vectors of the halves by those of the whole, in no order. */
export function merge(ws: Workspace, halves: Halves): void {
  const { d, z, split, joint, bases } = halves;
  const squared = joint >= 0;
  const kinds = new Uint8Array(d.length).fill(TOP, 0, split).fill(BOTTOM, split);
  let squares = 0;
  let norm = TINY;
  for (let j = 0; j < d.length; j++) {
    squares += z[j] * z[j];
    norm = Math.max(norm, Math.abs(d[j]));
  }
  norm = Math.max(norm, squared ? Math.sqrt(squares) : squares);
  const tolerance = Math.max(2 * Number.EPSILON * norm, TINY);
  const kept = deflate(halves, kinds, tolerance, squared ? tolerance : tolerance / Math.sqrt(squares));
  if (squared && kept.length === 0) {
    d[joint] = Math.abs(z[joint]);
    for (const { vectors, isLeft } of bases) if (isLeft && z[joint] < 0) vectors.set(joint, joint, -1);
    return;
  }
  if (squared) {
    kept.unshift(joint);
    kinds[joint] = BOTH;
    if (Math.abs(z[joint]) < tolerance) z[joint] = tolerance;
  }
  const k = kept.length;
  if (k === 0) return;

  const { top } = ws;
  const kernels = ws.kernels.secular ?? secularLoops;
  const zScale = scaleFor(squared ? norm : Math.sqrt(norm));
  const scale = squared ? zScale : zScale * zScale;
  const equation = ws.take(k, 4);
  for (let i = 0; i < k; i++) {
    equation.set(i, 0, d[kept[i]] * scale);
    equation.set(i, 1, z[kept[i]] * zScale);
  }
  kernels.roots(squared, equation);

  // Columns of a kind go together, so that the products leave out their zeros.
  const grouped: number[] = [];
  const [topOnly, inTop] = [TOP, BOTH, BOTTOM].map((kind) => {
    for (let i = 0; i < k; i++) if (kinds[kept[i]] === kind) grouped.push(i);
    return grouped.length;
  });
  // The new vectors take the first k columns, and the unchanged ones among those move to the places that come free.
  const free = kept.filter((j) => j >= k);
  const moved: number[] = [];
  for (const j of kept) kinds[j] = 0;
  for (let j = 0; j < k; j++) if (kinds[j]) moved.push(j);

  const terms = ws.take(k, 2);
  const panel = ws.take(k, Math.min(k, PANEL));
  const mark = ws.top;
  for (const { vectors, split: height, isLeft } of bases) {
    const old = ws.take(vectors.rows, k);
    for (let i = 0; i < k; i++) {
      const pole = equation.get(grouped[i], 0);
      terms.set(i, 0, pole);
      terms.set(i, 1, equation.get(grouped[i], 1) * (isLeft ? pole : 1));
      copyColumn(vectors, kept[grouped[i]], old, i);
    }
    for (let i = 0; i < moved.length; i++) copyColumn(vectors, moved[i], vectors, free[i]);
    for (let j = 0; j < k; j += PANEL) {
      const width = Math.min(PANEL, k - j);
      const [next, out] = [panel.block(0, 0, k, width), vectors.block(0, j, vectors.rows, width)];
      kernels.directions(squared, isLeft ? grouped.indexOf(0) : -1, terms, equation.block(j, 2, width), next);
      multiply(ws, old.block(0, 0, height, inTop), next.block(0, 0, inTop), out.block(0, 0, height));
      multiply(ws, old.block(height, topOnly), next.block(topOnly, 0), out.block(height, 0));
    }
    ws.top = mark;
  }
  for (let i = 0; i < moved.length; i++) d[free[i]] = d[moved[i]];
  for (let j = 0; j < k; j++) {
    const origin = equation.get(j, 2);
    const offset = equation.get(j, 3);
    d[j] = (squared ? Math.sqrt(origin * origin + offset) : origin + offset) / scale;
  }
  ws.top = top;
}

function multiply(ws: Workspace, a: Matrix, b: Matrix, out: Matrix): void {
  if (a.columns === 0) out.fill(0);
  else ws.kernels.product(1, a, b, 0, out);
}
