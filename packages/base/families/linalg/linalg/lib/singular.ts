// Singular values: reflections to bidiagonal form, then divide and conquer, with the implicit QR of Golub and Kahan on
// the small parts.
import { applyQ, factorQR, formQ, reflectionLength } from './householder.js';
import { clearBelow, type Matrix, setIdentity } from './matrix.js';
import { type Basis, innerEdges, keepEdges, LEAF, merge, mergeLength, rotatePair, UNDIVIDED } from './merge.js';
import { reflector } from './reflector.js';
import { scaleFor } from './scales.js';
import { diagonalise, Rotations, rotationsLength, sortWith } from './sweeps.js';
import { lengthOf, type Workspace } from './workspace.js';

/** From this ratio of rows to columns, it is quicker to reduce to a triangle first. */
const TALL = 1.4;

/** Leaves the reflectors in a, and returns the taus of the left and right ones. A right one waits for the next pass. */
function bidiagonalise(ws: Workspace, a: Matrix, d: Float64Array, e: Float64Array): [Matrix, Matrix] {
  const { data, rows: m, columns: n } = a;
  const [left, right] = [ws.take(n), ws.take(n - 1)];
  const vectors = ws.take(m, 3).fill(0);
  const v = ws.take(n).fill(0);
  const [x, u, z] = [0, 1, 2].map((j) => vectors.index(0, j));
  for (let k = 0; ; k++) {
    const column = a.index(0, k);
    for (let i = k; i < m; i++) data[column + i] -= data[x + i];
    left.set(k, 0, reflector(a.block(k, k, m - k, 1)));
    d[k] = data[column + k];
    if (k === n - 1) return [left, right];
    for (let i = k; i < m; i++) data[u + i] = i > k ? data[column + i] : 1;
    ws.kernels.bidiagonal(left.get(k), a.block(k, k + 1), vectors.block(k, 0), v.block(k + 1, 0));
    const row = a.block(k, k + 1, 1).transposed();
    const head = row.get(0);
    const tau = reflector(row);
    right.set(k, 0, tau);
    e[k] = row.get(0);
    // The reflector's first element is 1, which the start of the next step takes for granted.
    for (let j = 1; j < row.rows; j++) v.set(k + 1 + j, 0, row.get(j));
    const factor = tau && tau / (head - e[k]);
    for (let i = k + 1; i < m; i++) data[x + i] = tau * data[column + a.stride2 + i] + factor * data[z + i];
  }
}

/** The smaller singular value of the last 2 by 2 block; 0 where a shift would be lost or could not pass the diagonal. */
function shiftOf(d: Float64Array, coupling: number, first: number, last: number, step: number): number {
  let least = Infinity;
  let most = 0;
  for (let i = first; i !== last + step; i += step) {
    const size = Math.abs(d[i]);
    if (size < least) least = size;
    if (size > most) most = size;
  }
  if (least <= Number.EPSILON * most) return 0;
  const f = Math.abs(d[last - step]);
  const h = Math.abs(d[last]);
  const shift = (2 * f * h) / (Math.sqrt((f + h) ** 2 + coupling ** 2) + Math.sqrt((f - h) ** 2 + coupling ** 2));
  return shift > 1e-8 * Math.abs(d[first]) ? shift : 0;
}

/** A sweep upwards is one downwards on the transpose, for which the caller exchanges `left` and `right`. */
// biome-ignore format: the matrix, its vectors, and the block
function sweep(
  d: Float64Array, e: Float64Array,
  left: Rotations, right: Rotations,
  first: number, last: number, step: number,
): void {
  // e[i + side] joins d[i] and d[i + step].
  const side = step > 0 ? 0 : -1;
  const end = last - step + side;
  const shift = shiftOf(d, e[end], first, last, step);
  left.begin(first, last);
  right.begin(first, last);
  if (shift === 0) {
    // Demmel and Kahan's sweep, which subtracts nothing, and moves a zero on the diagonal to the end.
    left.cosine = right.cosine = 1;
    for (let i = first; i !== last; i += step) {
      const r = right.add(d[i] * right.cosine, e[i + side]);
      if (i !== first) e[i + side - step] = left.sine * r;
      d[i] = left.add(left.cosine * r, d[i + step] * right.sine);
    }
    e[end] = d[last] * right.cosine * left.sine;
    d[last] *= right.cosine * left.cosine;
    return;
  }
  let f = (Math.abs(d[first]) - shift) * (Math.sign(d[first]) + shift / d[first]);
  let bulge = e[first + side];
  for (let i = first; i !== last; i += step) {
    const at = i + side;
    const r = right.add(f, bulge);
    if (i !== first) e[at - step] = r;
    const above = right.cosine * e[at] - right.sine * d[i];
    const below = right.cosine * d[i + step];
    d[i] = left.add(right.cosine * d[i] + right.sine * e[at], right.sine * d[i + step]);
    f = left.cosine * above + left.sine * below;
    d[i + step] = left.cosine * below - left.sine * above;
    if (at === end) break;
    bulge = left.sine * e[at + step];
    e[at + step] *= left.cosine;
  }
  e[end] = f;
}

function iterate(ws: Workspace, d: Float64Array, e: Float64Array, u?: Matrix, v?: Matrix): void {
  const [left, right] = [new Rotations(ws, u), new Rotations(ws, v)];
  diagonalise(d, e, (first, last, step) =>
    sweep(d, e, step > 0 ? left : right, step > 0 ? right : left, first, last, step),
  );
  left.finish();
  right.finish();
  for (let j = 0; j < d.length; j++) {
    if (v && d[j] < 0) for (let i = 0; i < v.rows; i++) v.set(i, j, -v.get(i, j));
    d[j] = Math.abs(d[j]);
  }
}

/** The cosine, the sine and the r of the rotation that maps (f, g) to (r, 0), at any scale. */
function rotationOf(f: number, g: number): [number, number, number] {
  const scale = scaleFor(Math.abs(f) + Math.abs(g));
  const [x, y] = [f * scale, g * scale];
  const r = Math.sqrt(x * x + y * y);
  return r > 0 ? [x / r, y / r, r / scale] : [1, 0, 0];
}

/**
 * Leaves the singular values in d. u and v start as identities, and `edges` get the first and last rows of v. The matrix
 * may have one more column than rows, as the edges then do, and the last column of v becomes its null vector.
 */
function divide(ws: Workspace, d: Float64Array, e: Float64Array, edges: Matrix, u?: Matrix, v?: Matrix): void {
  const n = d.length;
  const width = edges.columns;
  if (n <= LEAF) {
    const { top } = ws;
    const leaf = v ?? setIdentity(ws.take(width, width));
    // Rotations chase the one element of the extra column up and out.
    for (let i = n - 1, bulge = e[i]; width > n && i >= 0; i--) {
      const [cosine, sine, r] = rotationOf(d[i], bulge);
      d[i] = r;
      rotatePair(leaf, i, n, cosine, sine);
      if (i === 0) break;
      bulge = -sine * e[i - 1];
      e[i - 1] *= cosine;
    }
    iterate(ws, d, e, u, leaf.block(0, 0, width, n));
    keepEdges(leaf, edges);
    ws.top = top;
    return;
  }
  const joint = n >> 1;
  const split = joint + 1;
  const [topU, topV] = [u?.block(0, 0, joint, joint), v?.block(0, 0, split, split)];
  divide(ws, d.subarray(0, joint), e, edges.block(0, 0, 2, split), topU, topV);
  const [bottomU, bottomV] = [u?.block(split, split), v?.block(split, split)];
  divide(ws, d.subarray(split), e.subarray(split), edges.block(0, split), bottomU, bottomV);
  const z = innerEdges(edges, split, d[joint], e[joint]);
  d[joint] = 0;
  const bases: Basis[] = [{ vectors: edges, split: 1 }, ...(v ? [{ vectors: v, split }] : [])];
  if (width > n) {
    // Of the halves' two null vectors, one combination is still null.
    const [cosine, sine, r] = rotationOf(z[joint], z[n]);
    z[joint] = r;
    for (const { vectors } of bases) rotatePair(vectors, joint, n, cosine, sine);
  }
  if (u) bases.push({ vectors: u, split, isLeft: true });
  merge(ws, { d, z, split, joint, bases });
}

/** What `singular` takes of the workspace. */
export function singularLength(m: number, n: number, hasVectors = true): number {
  const triangle = m > TALL * n ? lengthOf(n, n) : 0;
  const dividing = n > UNDIVIDED ? mergeLength(n, hasVectors) : 0;
  return triangle + lengthOf(n, 12) + reflectionLength(n) + 2 * rotationsLength(n) + dividing + 32;
}

/**
 * The decreasing singular values of a, which is scaled, has no more columns than rows, and is overwritten. If they are
 * given, it fills u, of the same shape, and the square v, so that a = u diag(values) v'.
 */
export function singular(ws: Workspace, a: Matrix, u?: Matrix, v?: Matrix): Float64Array {
  const { rows: m, columns: n } = a;
  if (n === 0) return new Float64Array(0);
  if (m > TALL * n) {
    const taus = ws.take(n);
    factorQR(ws, a, taus);
    const values = singular(ws, clearBelow(ws.load(a.block(0, 0, n))), u?.fill(0).block(0, 0, n), v);
    if (u) applyQ(ws, a, taus, u);
    return values;
  }
  const d = new Float64Array(n);
  const e = new Float64Array(n);
  const [leftTaus, rightTaus] = bidiagonalise(ws, a, d, e);
  const rows = a.block(0, 1).transposed();
  if (v) setIdentity(v);
  if (n > UNDIVIDED) {
    divide(ws, d, e, ws.take(2, n), u && setIdentity(u).block(0, 0, n), v);
    if (u) applyQ(ws, a, leftTaus, u);
    if (v) applyQ(ws, rows, rightTaus, v.block(1, 0));
  } else {
    if (u) formQ(ws, a, leftTaus, u);
    if (v) formQ(ws, rows, rightTaus, v.block(1, 1));
    iterate(ws, d, e, u, v);
  }
  sortWith(d, -1, u && v ? [u, v] : []);
  return d;
}
