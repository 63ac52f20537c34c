import type { Matrix } from './matrix.js';

/**
 * All that exists once in C and once in JavaScript. Unless its comment says otherwise, a kernel takes blocks of the
 * workspace whose columns are contiguous.
 */
export interface Kernels {
  /** c = alpha a b + beta c, with any strides. */
  product(alpha: number, a: Matrix, b: Matrix, beta: number, c: Matrix): void;
  /** LU with partial pivoting, in place, of a narrow panel. A pivot is how far down row k found its replacement. */
  eliminate(a: Matrix, pivots: Matrix): void;
  /** Exchanges rows as `pivots` says. */
  exchange(a: Matrix, pivots: Matrix): void;
  /** b = l^-1 b, with any strides, for a lower triangle of at most TRIANGLE rows. `unit` takes its diagonal as ones. */
  substitute(l: Matrix, b: Matrix, unit: boolean): void;
  /** Makes a reflector of each leading column, one for each of `taus`, and applies it to the columns after it. */
  reflect(a: Matrix, taus: Matrix): void;
  /** With `vectors` as v, w, u and y: a -= v w' + w v', and then y = a u, on the lower triangle alone. */
  symmetric(a: Matrix, vectors: Matrix): void;
  /**
   * One step of Golub and Kahan's reduction to a bidiagonal, in a single pass over a. With `vectors` as x, u and z:
   * a -= x v', then a -= tau u u' a, and then z is the sum of the columns after the first,
   * each times its own first element.
   */
  bidiagonal(tau: number, a: Matrix, vectors: Matrix, v: Matrix): void;
  /**
   * Applies sweeps of rotations to the columns. A sweep is its first and its last column, then two factors p and q
   * for each step, at which a column x and its neighbour y become x + p y and y + q x. So the columns change in scale.
   */
  rotate(a: Matrix, sweeps: Matrix): void;
  /**
   * r -= a x, and then g += a' r, in doubled precision: x, r and g have a column of high parts and one of low parts.
   * The rows of a are a multiple of 4.
   */
  residual(a: Matrix, x: Matrix, r: Matrix, g: Matrix): void;
  /** y(i, j) = x(i, j) down(i) across(j), with 0 for -0. Each may lie outside the workspace, and all but y may have any strides. */
  copy(x: Matrix, y: Matrix, down: Matrix, across: Matrix): void;
  /** sums = |x| weights. Each may lie outside the workspace, and all but `sums` may have any strides. */
  magnitudes(x: Matrix, weights: Matrix, sums: Matrix): void;
  /** Only the addon has these. */
  secular?: SecularKernels;
}

/** The kernels of divide and conquer. secular.ts has their loops, which only the routines that need them bundle. */
export interface SecularKernels {
  /**
   * With `equation` as increasing poles, z, origins and offsets: fills the last two with the roots, and corrects z to
   * suit them.
   */
  roots(squared: boolean, equation: Matrix): void;
  /**
   * With `terms` as poles and numerators, and `roots` as origins and offsets: out(i, j) = numerator(i) / (pole(i) -
   * root(j)), or -1 in row `unit`, and then each column is scaled to a length of 1.
   */
  directions(squared: boolean, unit: number, terms: Matrix, roots: Matrix, out: Matrix): void;
}

export const TRIANGLE = 32;
