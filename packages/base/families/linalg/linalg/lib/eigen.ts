// Symmetric eigenvalues: reflections to tridiagonal form, then divide and conquer, with implicit QR on the small parts.
// Golub and Van Loan, sections 8.3 and 8.4.
import { applyQ, formQ, reflectionLength } from './householder.js';
import { type Matrix, setIdentity } from './matrix.js';
import { innerEdges, keepEdges, LEAF, merge, mergeLength, UNDIVIDED } from './merge.js';
import { reflector } from './reflector.js';
import { diagonalise, Rotations, rotationsLength, sortWith } from './sweeps.js';
import { lengthOf, type Workspace } from './workspace.js';

/** Leaves the reflectors below the subdiagonal, and returns their taus. Each update waits for the next step's pass. */
function tridiagonalise(ws: Workspace, a: Matrix, d: Float64Array, e: Float64Array): Matrix {
  const { data, rows: n } = a;
  const taus = ws.take(n - 1);
  const vectors = ws.take(n, 4).fill(0);
  const [v, w, u, y] = [0, 1, 2, 3].map((j) => data.subarray(vectors.index(0, j), vectors.index(n, j)));
  for (let k = 0; ; k++) {
    const column = data.subarray(a.index(0, k), a.index(n, k));
    update(column, v, w, k);
    d[k] = column[k];
    if (k === n - 1) return taus;
    const tau = reflector(a.block(k + 1, k, n - k - 1, 1));
    taus.set(k, 0, tau);
    e[k] = column[k + 1];
    u.set(column);
    u[k + 1] = 1;
    ws.kernels.symmetric(a.block(k + 1, k + 1), vectors.block(k + 1, 0));
    nextUpdate(w, y, u, tau, k + 1);
    v.set(u);
  }
}

/** Column k of a -= v w' + w v', from the diagonal down. */
function update(column: Float64Array, v: Float64Array, w: Float64Array, k: number): void {
  const vk = v[k];
  const wk = w[k];
  for (let i = k; i < column.length; i++) column[i] -= v[i] * wk + w[i] * vk;
}

/** The w for which reflecting both sides of a in u is a -= u w' + w u', where y = a u. */
function nextUpdate(w: Float64Array, y: Float64Array, u: Float64Array, tau: number, first: number): void {
  let along = 0;
  for (let i = first; i < u.length; i++) along += y[i] * u[i];
  along *= tau / 2;
  for (let i = first; i < u.length; i++) w[i] = tau * (y[i] - along * u[i]);
}

function sweep(
  d: Float64Array,
  e: Float64Array,
  rotations: Rotations,
  first: number,
  last: number,
  step: number,
): void {
  // e[i + side] joins d[i] and d[i + step].
  const side = step > 0 ? 0 : -1;
  const before = last - step;
  const coupling = e[before + side];
  // The tangent of the rotation that makes the last 2 by 2 block diagonal. Wilkinson's shift is where d[last] would go.
  const ratio = (d[before] - d[last]) / (2 * coupling);
  const tangent = (ratio < 0 ? -1 : 1) / (Math.abs(ratio) + Math.sqrt(1 + ratio * ratio));
  const shift = d[last] - tangent * coupling;
  rotations.begin(first, last);
  if (first === before) {
    rotations.add(1, tangent);
    d[first] += tangent * coupling;
    d[last] = shift;
    e[first + side] = 0;
    return;
  }
  let f = d[first] - shift;
  let bulge = e[first + side];
  for (let i = first; i !== last; i += step) {
    const at = i + side;
    const r = rotations.add(f, bulge);
    const { cosine, sine } = rotations;
    if (i !== first) e[at - step] = r;
    const t = (d[i + step] - d[i]) * sine + 2 * cosine * e[at];
    d[i] += sine * t;
    d[i + step] -= sine * t;
    f = e[at] = cosine * t - e[at];
    if (i === before) break;
    bulge = sine * e[at + step];
    e[at + step] *= cosine;
  }
}

function iterate(ws: Workspace, d: Float64Array, e: Float64Array, vectors?: Matrix): void {
  const rotations = new Rotations(ws, vectors);
  diagonalise(d, e, (first, last, step) => sweep(d, e, rotations, first, last, step));
  rotations.finish();
}

/** Leaves the eigenvalues in d. `vectors` start as the identity, and `edges` get their first and last rows. */
function divide(ws: Workspace, d: Float64Array, e: Float64Array, edges: Matrix, vectors?: Matrix): void {
  const n = d.length;
  if (n <= LEAF) {
    const { top } = ws;
    const leaf = vectors ?? setIdentity(ws.take(n, n));
    iterate(ws, d, e, leaf);
    keepEdges(leaf, edges);
    ws.top = top;
    return;
  }
  const split = n >> 1;
  const coupling = e[split - 1];
  d[split - 1] -= Math.abs(coupling);
  d[split] -= Math.abs(coupling);
  divide(ws, d.subarray(0, split), e, edges.block(0, 0, 2, split), vectors?.block(0, 0, split, split));
  divide(ws, d.subarray(split), e.subarray(split), edges.block(0, split), vectors?.block(split, split));
  const root = Math.sqrt(Math.abs(coupling));
  const z = innerEdges(edges, split, root, coupling < 0 ? -root : root);
  const bases = [{ vectors: edges, split: 1 }, ...(vectors ? [{ vectors, split }] : [])];
  merge(ws, { d, z, split, joint: -1, bases });
}

export function eigenLength(n: number, hasVectors = true): number {
  const dividing = n > UNDIVIDED ? mergeLength(n, hasVectors) : 0;
  return lengthOf(n, 8) + reflectionLength(n) + rotationsLength(n) + dividing + 16;
}

/** The increasing eigenvalues of the lower triangle of a, which is scaled and is overwritten. It fills `vectors`. */
export function eigen(ws: Workspace, a: Matrix, vectors?: Matrix): Float64Array {
  const d = new Float64Array(a.rows);
  const e = new Float64Array(a.rows);
  if (a.rows === 0) return d;
  const taus = tridiagonalise(ws, a, d, e);
  if (vectors) setIdentity(vectors);
  if (a.rows > UNDIVIDED) {
    divide(ws, d, e, ws.take(2, a.rows), vectors);
    if (vectors) applyQ(ws, a.block(1, 0), taus, vectors.block(1, 0));
  } else {
    if (vectors) formQ(ws, a.block(1, 0), taus, vectors.block(1, 1));
    iterate(ws, d, e, vectors);
  }
  sortWith(d, 1, vectors ? [vectors] : []);
  return d;
}
