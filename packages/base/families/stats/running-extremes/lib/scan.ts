import type { FloatDType } from '@numlet/base-ndarray';
import type { Block } from '@numlet/base-traverse';

/** Continues M running maxima of the elements times `sign`, over the columns from `from` up to `to`. */
export function scan(
  M: number,
  from: number,
  to: number,
  y: Block<FloatDType>,
  x: Block<FloatDType>,
  sign: number,
  state: Float64Array,
): void {
  const { data: X, stride2: strideX } = x;
  const { data: Y, stride2: strideY } = y;
  for (let i = 0; i < M; i++) {
    let best = state[i];
    let ix = x.offset + i * x.stride1 + from * strideX;
    let iy = y.offset + i * y.stride1 + from * strideY;
    for (let j = from; j < to; j++, ix += strideX, iy += strideY) {
      const value = X[ix] * sign;
      // Math.max is slow, but knows about NaN and the two zeros.
      if (!(value < best)) best = Math.max(best, value);
      Y[iy] = best * sign;
    }
    state[i] = best;
  }
}
