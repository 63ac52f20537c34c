import type { Block } from '@numlet/base-traverse';

export interface Tolerance {
  rtol: number;
  atol: number;
  equalNaN: boolean;
}

/** The whole rule, for a + bi and c + di. */
function isClose(a: number, b: number, c: number, d: number, { rtol, atol, equalNaN }: Tolerance): boolean {
  if (a === c && b === d) return true;
  if (!(Number.isFinite(a) && Number.isFinite(b) && Number.isFinite(c) && Number.isFinite(d)))
    return equalNaN && (Number.isNaN(a) || Number.isNaN(b)) && (Number.isNaN(c) || Number.isNaN(d));
  // At a quarter of their size, neither the distance nor the modulus overflows.
  const s = Math.max(Math.abs(a), Math.abs(b), Math.abs(c), Math.abs(d)) > 1e307 ? 0.25 : 1;
  return Math.hypot(s * a - s * c, s * b - s * d) <= s * atol + rtol * Math.hypot(s * c, s * d);
}

export function areClose(
  M: number,
  N: number,
  x: Block<'float64'>,
  y: Block<'float64'>,
  tolerance: Tolerance,
): boolean {
  const { rtol, atol } = tolerance;
  const { data: X, stride2: sx } = x;
  const { data: Y, stride2: sy } = y;
  for (let i = 0; i < M; i++) {
    for (let j = 0, ix = x.offset + i * x.stride1, iy = y.offset + i * y.stride1; j < N; j++, ix += sx, iy += sy) {
      const distance = Math.abs(X[ix] - Y[iy]);
      if (distance <= atol + rtol * Math.abs(Y[iy]) && distance < Infinity) continue;
      if (!isClose(X[ix], 0, Y[iy], 0, tolerance)) return false;
    }
  }
  return true;
}

export function areCloseComplex(
  M: number,
  N: number,
  x: Block<'complex128'>,
  y: Block<'complex128'>,
  tolerance: Tolerance,
): boolean {
  for (let i = 0; i < M; i++) {
    for (let j = 0; j < N; j++) {
      const ix = 2 * (x.offset + i * x.stride1 + j * x.stride2);
      const iy = 2 * (y.offset + i * y.stride1 + j * y.stride2);
      if (!isClose(x.data[ix], x.data[ix + 1], y.data[iy], y.data[iy + 1], tolerance)) return false;
    }
  }
  return true;
}
