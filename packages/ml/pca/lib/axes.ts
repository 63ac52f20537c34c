// The leading eigenpairs of T'T, by the quickest method that is accurate. T has no more columns than rows.
import {
  clearBelow,
  eigen,
  eigenLength,
  factorQR,
  formQ,
  leadingSigns,
  lengthOf,
  Matrix,
  ONES,
  reflectionLength,
  singular,
  singularLength,
  Workspace,
} from '@numlet/base-linalg';
import { blockFor, type Eigenpairs, lanczos, lanczosLength, leading } from './lanczos.js';
import type { Table } from './table.js';

/** What the results' dtype asks for. */
export interface Precision {
  /** The residual that an iteration may leave, beside its eigenvalue. */
  readonly residual: number;
  /** Below this share of the largest, an eigenvalue has lost too many digits to the squaring of T. */
  readonly leastShare: number;
}

/** Fewer steps of Lanczos seldom converge. */
const FEW_STEPS = 6;

/** The least share of the largest eigenvalue at which a product in float32 leaves another enough digits. */
const ROUGH_SHARE = 1e-2;

const workspaceFor = (t: Table, length: number): Workspace =>
  new Workspace('pca', t.rows * t.columns * t.columns, t.length + length + 64);

/** A copy outside the workspace, which the next one overwrites. */
function kept(ws: Workspace, x: Matrix, signs = ONES): Matrix {
  const copy = new Matrix(new Float64Array(x.rows * x.columns), x.rows, x.columns, 1, x.rows, 0);
  return ws.copy(x, copy, ONES, signs);
}

/** By passes over T, for as long as they cost less than T'T would. */
function byPasses(t: Table, k: number, { residual }: Precision): Eigenpairs | undefined {
  const steps = Math.floor(t.columns / ((t.hasRoughGram ? 16 : 8) * blockFor(k)));
  if (steps < FEW_STEPS) return;
  const ws = workspaceFor(t, lanczosLength(t.columns, k, steps) + lengthOf(t.slabRows, blockFor(k)));
  const found = lanczos(ws, t.columns, (v, out) => t.gramTimes(ws, v, out), k, residual, steps);
  return found && { values: found.values, vectors: kept(ws, found.vectors) };
}

/** From T'T: by Lanczos, for as long as that costs less than all the eigenpairs would. */
function byGram(t: Table, k: number, { residual }: Precision, rough: boolean): Eigenpairs {
  const p = t.columns;
  const steps = Math.floor(p / (2 * blockFor(k)));
  const iterates = steps >= FEW_STEPS;
  const length = Math.max(lengthOf(p, p) + eigenLength(p), iterates ? lanczosLength(p, k, steps) : 0);
  const ws = workspaceFor(t, lengthOf(p, p) + length);
  const gram = t.gram(ws, rough);
  const { top } = ws;
  let found = iterates && lanczos(ws, p, (v, out) => ws.kernels.product(1, gram, v, 0, out), k, residual, steps);
  if (!found) {
    ws.top = top;
    const vectors = ws.take(p, p);
    found = leading(k, eigen(ws, gram, vectors), vectors);
  }
  return { values: found.values, vectors: kept(ws, found.vectors) };
}

/** From the singular values of the triangle that QR leaves of T, which squares nothing. */
function byTriangle(t: Table, k: number): Eigenpairs {
  const p = t.columns;
  const ws = workspaceFor(t, lengthOf(p + t.slabRows, p) + lengthOf(p, 2 * p + 1) + singularLength(p, p));
  const stack = ws.take(p + t.slabRows, p).fill(0);
  const triangle = stack.block(0, 0, p);
  const taus = ws.take(p);
  t.forEach(ws, (slab) => {
    ws.copy(slab, stack.block(p, 0, slab.rows));
    factorQR(ws, stack.block(0, 0, p + slab.rows), taus);
    clearBelow(triangle);
  });
  const [left, right] = [ws.take(p, p), ws.take(p, p)];
  const values = singular(ws, triangle, left, right).slice(0, k);
  return { values: values.map((value) => value * value), vectors: kept(ws, right.block(0, 0, p, k)) };
}

/** The k leading eigenpairs of Z'Z, where Z is T or its transpose, with the largest element of each vector positive. */
export function principalAxes(t: Table, k: number, precision: Precision): Eigenpairs {
  // n centred points span n - 1 dimensions, so an n-th eigenvalue is known to be 0.
  const rank = Math.min(k, (t.isTransposed ? t.columns : t.rows) - 1);
  const above = (share: number, pairs: Eigenpairs): Eigenpairs | undefined =>
    pairs.values[rank - 1] >= share * pairs.values[0] ? pairs : undefined;
  const squared =
    byPasses(t, k, precision) ??
    (t.hasRoughGram ? above(ROUGH_SHARE, byGram(t, k, precision, true)) : undefined) ??
    byGram(t, k, precision, false);
  const found = above(precision.leastShare, squared) ?? byTriangle(t, k);
  const values = found.values.fill(0, rank);

  const long = t.isTransposed ? 2 * lengthOf(t.rows, k) + reflectionLength(k) : 0;
  const ws = workspaceFor(t, lengthOf(t.columns, k) + 2 * lengthOf(k, 1) + long);
  let vectors = ws.load(found.vectors);
  if (t.isTransposed) {
    // QR scales each image to length 1, and finds a direction for one that is 0.
    const [images, taus] = [ws.take(t.rows, k), ws.take(k)];
    t.times(ws, vectors, images);
    factorQR(ws, images, taus);
    vectors = formQ(ws, images, taus, ws.take(t.rows, k));
  }
  return { values, vectors: kept(ws, vectors, leadingSigns(ws, vectors)) };
}
