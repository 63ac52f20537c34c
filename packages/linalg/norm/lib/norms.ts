import {
  constant,
  lengthOf,
  type Matrix,
  maxAbsOf,
  scaleFor,
  singular,
  singularLength,
  sumError,
  vectorOf,
  Workspace,
} from '@numlet/base-linalg';

/** Which norm: a power for a vector, and for a matrix 1, 2 or Infinity, one of their negatives, or a name. */
export type Ord = number | 'fro' | 'nuc';

/** The terms that are summed plainly, before their total is added with its error kept. */
const RUN = 32;

/** The sum of |x scale|^power over a vector. */
function sumOfPowers({ data, rows, stride1, offset }: Matrix, power: 1 | 2, scale: number): number {
  let sum = 0;
  let error = 0;
  for (let i = 0, at = offset; i < rows; ) {
    let run = 0;
    for (const end = Math.min(rows, i + RUN); i < end; i++, at += stride1) {
      const size = Math.abs(data[at]) * scale;
      run += power === 2 ? size * size : size;
    }
    const next = sum + run;
    error += sumError(sum, run, next);
    sum = next;
  }
  return sum < Infinity ? sum + error : sum;
}

/** The least magnitude: NaN if there is one, and 0 for no elements. */
function leastOf(x: Matrix): number {
  let least = x.rows > 0 ? Infinity : 0;
  for (let i = 0; i < x.rows; i++) least = Math.min(least, Math.abs(x.get(i)));
  return least;
}

export function vectorNorm(x: Matrix, ord: number): number {
  if (ord === 1) return sumOfPowers(x, 1, 1);
  if (ord === 2) {
    const squares = sumOfPowers(x, 2, 1);
    if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  }
  if (ord === 0) {
    let count = 0;
    for (let i = 0; i < x.rows; i++) count += Math.sign(Math.abs(x.get(i)));
    return count;
  }
  const leader = ord > 0 ? maxAbsOf(x) : leastOf(x);
  if (!Number.isFinite(ord) || !(leader > 0 && leader < Infinity)) return leader;
  if (ord === 2) return Math.sqrt(sumOfPowers(x, 2, scaleFor(leader))) / scaleFor(leader);
  // The leading term is then 1, whatever the power.
  let sum = 0;
  for (let i = 0; i < x.rows; i++) sum += (Math.abs(x.get(i)) / leader) ** ord;
  return leader * sum ** (1 / ord);
}

/** The norm of the vector of the columns' norms. */
function acrossColumns(a: Matrix, inner: number, outer: number): number {
  const norms = Float64Array.from({ length: a.columns }, (_, j) => vectorNorm(a.column(j), inner));
  return vectorNorm(vectorOf(norms), outer);
}

/** The norm of the vector of singular values. */
function ofSingularValues(a: Matrix, ord: number): number {
  const maxAbs = acrossColumns(a, Infinity, Infinity);
  if (!Number.isFinite(maxAbs)) return maxAbs;
  const tall = a.rows < a.columns ? a.transposed() : a;
  const { rows: m, columns: n } = tall;
  const ws = new Workspace('norm', 2 * m * n * n, lengthOf(m, n) + singularLength(m, n));
  const scale = scaleFor(maxAbs);
  return vectorNorm(vectorOf(singular(ws, ws.load(tall, constant(scale)))), ord) / scale;
}

export function matrixNorm(a: Matrix, ord: Ord): number {
  if (ord === 'fro') return acrossColumns(Math.abs(a.stride1) > Math.abs(a.stride2) ? a.transposed() : a, 2, 2);
  if (ord === 'nuc') return ofSingularValues(a, 1);
  if (Math.abs(ord) === 2) return ofSingularValues(a, ord * Infinity);
  return acrossColumns(Math.abs(ord) === 1 ? a : a.transposed(), 1, ord * Infinity);
}
