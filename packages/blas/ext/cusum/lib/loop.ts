import type { FloatDType } from '@numlet/base-ndarray';
import { lost, SMALL } from '@numlet/base-sums';
import type { Block } from '@numlet/base-traverse';

/**
 * Continues M running sums over the columns from `from` up to `to`. A state is a sum, what its roundings lost,
 * and the scale of both: a sum that overflows goes on at a smaller one, as it may come back into range.
 */
export function scan(
  M: number,
  from: number,
  to: number,
  y: Block<FloatDType>,
  x: Block<FloatDType>,
  state: Float64Array,
): void {
  const { data: X, stride2: strideX } = x;
  const { data: Y, stride2: strideY } = y;
  for (let i = 0; i < M; i++) {
    let sum = state[3 * i];
    let errors = state[3 * i + 1];
    let ix = x.offset + i * x.stride1 + from * strideX;
    let iy = y.offset + i * y.stride1 + from * strideY;
    let left = to - from;
    if (state[3 * i + 2] === 1) {
      for (; left > 0; left--, ix += strideX, iy += strideY) {
        const term = X[ix];
        const next = sum + term;
        const error = errors + lost(sum, term, next);
        if (!Number.isFinite(error)) break;
        sum = next;
        errors = error;
        Y[iy] = error === 0 ? next : next + error;
      }
      if (left > 0) {
        sum *= SMALL;
        errors *= SMALL;
        state[3 * i + 2] = SMALL;
      }
    }
    for (; left > 0; left--, ix += strideX, iy += strideY) {
      const term = X[ix] * SMALL;
      errors += lost(sum, term, (sum += term));
      Y[iy] = Number.isFinite(sum) ? (sum + errors) / SMALL : sum;
    }
    state[3 * i] = sum;
    state[3 * i + 1] = errors;
  }
}
