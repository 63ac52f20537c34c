// The matrices and the calls that the races in Node and in Chromium share.

// The peers' own types are not installed where the tools are checked.
interface Dense {
  to1DArray(): number[];
  diag(): number[];
}

export interface MlMatrix {
  Matrix: { from1DArray(m: number, n: number, data: Float64Array): Dense };
  solve(a: Dense, b: Dense): Dense;
  QrDecomposition: new (a: Dense) => { orthogonalMatrix: Dense; upperTriangularMatrix: Dense; solve(b: Dense): Dense };
  CholeskyDecomposition: new (a: Dense) => { lowerTriangularMatrix: Dense };
  SingularValueDecomposition: new (a: Dense) => { diagonal: number[] };
  EigenvalueDecomposition: new (a: Dense, options: object) => { realEigenvalues: number[] };
}

export interface MathJs {
  lusolve(a: number[][], b: number[]): number[][];
  qr(a: number[][]): { R: number[][] };
  eigs(a: number[][]): { values: number[] };
}

/** The call to time, and from its result some numbers that no choice of signs affects. */
export interface Call {
  run(): unknown;
  read(result: unknown): ArrayLike<number>;
}

interface Result {
  data: Float64Array;
  get(i: number, j: number): number;
}

export interface Problem {
  name: string;
  m: number;
  n: number;
  /** Row-major. */
  A: Float64Array;
  b: Float64Array;
}

const call = <T>(run: () => T, read: (result: T) => ArrayLike<number>): Call => ({
  run,
  read: (result) => read(result as T),
});

const list = <T>(length: number, at: (i: number) => T): T[] => Array.from({ length }, (_, i) => at(i));

/** From values between 0.5 and 1.5. */
export function problemOf(name: string, n: number, values: Float64Array, b: Float64Array): Problem {
  const a = values.map((x) => x - 1);
  const shift = name === 'cholesky' ? n : 0;
  const mirror = (x: number, k: number): number => x + a[(k % n) * n + Math.floor(k / n)] + (k % (n + 1) ? 0 : shift);
  return { name, m: b.length, n, A: name === 'cholesky' || name === 'eigh' ? a.map(mirror) : a, b };
}

/** `A` and `b` are the problem's, as ndarrays. */
export function ours({ name, n }: Problem, routine: (...args: never[]) => unknown, A: unknown, b: unknown): Call {
  const f = routine as (...args: unknown[]) => Result & Record<string, Result>;
  const field = { lstsq: 'x', svd: 'S', eigh: 'values' }[name];
  return call(name === 'solve' || name === 'lstsq' ? () => f(A, b) : () => f(A), (result) =>
    name === 'qr' ? list(n, (i) => result.R.get(i, i)) : (field ? result[field] : result).data,
  );
}

export function mlMatrix({ name, m, n, A, b }: Problem, ml: MlMatrix): Call {
  const [a, side] = [ml.Matrix.from1DArray(m, n, A), ml.Matrix.from1DArray(m, 1, b)];
  const flat = (x: Dense): number[] => x.to1DArray();
  const factors = (): Dense[] => {
    const qr = new ml.QrDecomposition(a);
    return [qr.orthogonalMatrix, qr.upperTriangularMatrix];
  };
  const calls: Record<string, Call> = {
    solve: call(() => ml.solve(a, side), flat),
    cholesky: call(() => new ml.CholeskyDecomposition(a).lowerTriangularMatrix, flat),
    qr: call(factors, ([, r]) => r.diag().map(Math.abs)),
    // Its quickest way, which takes the rank to be full.
    lstsq: call(() => new ml.QrDecomposition(a).solve(side), flat),
    svd: call(
      () => new ml.SingularValueDecomposition(a),
      (svd) => svd.diagonal,
    ),
    eigh: call(
      () => new ml.EigenvalueDecomposition(a, { assumeSymmetric: true }),
      (evd) => evd.realEigenvalues,
    ),
  };
  return calls[name];
}

/** It has no Cholesky, least squares or SVD. */
export function mathJs({ name, m, n, A, b }: Problem, math: MathJs): Call | undefined {
  const [a, side] = [list(m, (i) => Array.from(A.subarray(i * n, i * n + n))), Array.from(b)];
  const calls: Record<string, Call> = {
    solve: call(
      () => math.lusolve(a, side),
      (x) => x.flat(),
    ),
    qr: call(
      () => math.qr(a),
      ({ R }) => list(n, (i) => Math.abs(R[i][i])),
    ),
    eigh: call(
      () => math.eigs(a),
      ({ values }) => values.toSorted((x, y) => x - y),
    ),
  };
  return calls[name];
}
