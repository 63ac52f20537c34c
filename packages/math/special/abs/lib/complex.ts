import type { Loop } from '@numlet/base-elementwise';

export const complex: Loop = (M, N, y, x) => {
  const { data: X, stride2: sx } = x;
  const { data: Y, stride2: sy } = y;
  for (let i = 0; i < M; i++) {
    let ix = x.offset + i * x.stride1;
    let iy = y.offset + i * y.stride1;
    for (let j = 0; j < N; j++, ix += sx, iy += sy) {
      const re = X[2 * ix];
      const im = X[2 * ix + 1];
      const square = re * re + im * im;
      // Math.hypot is slow, and needed only where a square overflows or loses digits.
      Y[iy] = square > 1e-290 && square < Infinity ? Math.sqrt(square) : im === 0 ? Math.abs(re) : Math.hypot(re, im);
    }
  }
};
