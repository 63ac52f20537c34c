// The polynomials that are orthonormal over a window: Gram's. A fit in these needs no equations solved, where one in the
// powers of t loses all its digits at a long window or a high degree. Each is held as its values at the window's points.

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** Adds `factor * x` to y. */
export function addMultiple(factor: number, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < y.length; i++) y[i] += factor * x[i];
}

/** The b(k) of the recurrence t q(k) = b(k + 1) q(k + 1) + b(k) q(k - 1), for n points a unit apart. */
const coupling = (n: number, k: number): number => (k / 2) * Math.sqrt(((n - k) * (n + k)) / (4 * k * k - 1));

const timesT = (q: Float64Array): Float64Array => q.map((value, i) => (i - (q.length - 1) / 2) * value);

/** Those up to a degree. The recurrence alone is unstable near the window's ends, so each is orthogonalised in full. */
export function gramBasis(n: number, degree: number): Float64Array[] {
  const basis: Float64Array[] = [new Float64Array(n).fill(1 / Math.sqrt(n))];
  for (let k = 1; k <= degree; k++) {
    const next = timesT(basis[k - 1]);
    // Those of the other parity are orthogonal to it by symmetry.
    for (let j = k - 2; j >= 0; j -= 2) addMultiple(-dot(basis[j], next), basis[j], next);
    const norm = Math.sqrt(dot(next, next));
    basis.push(next.map((value) => value / norm));
  }
  return basis;
}

/** Their derivatives of some order, from the derivatives of the recurrence. */
export function derivativesOf(basis: Float64Array[], order: number): Float64Array[] {
  if (order === 0) return basis;
  const lower = derivativesOf(basis, order - 1);
  const n = basis[0].length;
  const derivatives: Float64Array[] = [new Float64Array(n)];
  for (let k = 1; k < basis.length; k++) {
    const next = timesT(derivatives[k - 1]);
    addMultiple(order, lower[k - 1], next);
    if (k > 1) addMultiple(-coupling(n, k - 1), derivatives[k - 2], next);
    const divisor = coupling(n, k);
    derivatives.push(next.map((value) => value / divisor));
  }
  return derivatives;
}
