import type { Loop } from '@numlet/base-reduce';

/**
 * A state is a count, a mean held as pivot + rest, and a compensated sum of squared deviations. Each row is centred on
 * a pivot next to its own mean, and merged by Chan's formula. Modes 2 and 3 skip NaN.
 */
export const spread: Loop = (M, N, x, stride1, stride2, offset, state, scale, mode) => {
  const all = mode < 2;
  const factor = +scale;
  for (let i = 0, at = 0; i < M; i++, at += 5) {
    let start = offset + i * stride1;
    let left = N;
    for (; !all && left > 0 && Number.isNaN(x[start]); left--) start += stride2;
    if (left === 0) continue;
    const first = x[start] * factor;
    let count = 0;
    let shift = 0;
    let n = left;
    let ix = start;
    for (; all && n >= 4; n -= 4, count += 4, ix += stride2) {
      const pair = x[ix] * factor - first + (x[(ix += stride2)] * factor - first);
      shift += pair + (x[(ix += stride2)] * factor - first + (x[(ix += stride2)] * factor - first));
    }
    for (; n > 0; n--, ix += stride2) {
      const value = x[ix];
      if (Number.isNaN(value) && !all) continue;
      shift += value * factor - first;
      count++;
    }
    const pivot = first + shift / count;
    let linear = 0;
    let squares = 0;
    for (n = left, ix = start; all && n >= 4; n -= 4, ix += stride2) {
      const a = x[ix] * factor - pivot;
      const b = x[(ix += stride2)] * factor - pivot;
      const c = x[(ix += stride2)] * factor - pivot;
      const d = x[(ix += stride2)] * factor - pivot;
      linear += a + b + (c + d);
      squares += a * a + b * b + (c * c + d * d);
    }
    for (; n > 0; n--, ix += stride2) {
      const value = x[ix];
      if (Number.isNaN(value) && !all) continue;
      const d = value * factor - pivot;
      linear += d;
      squares += d * d;
    }
    const before = state[at];
    if (before === 0) state[at + 1] = pivot;
    const rest = linear / count;
    const gap = pivot - state[at + 1] + (rest - state[at + 2]);
    const step = gap * (count / (before + count));
    const term = squares - linear * rest + gap * before * step;
    const sum = state[at + 3] + term;
    state[at] = before + count;
    state[at + 2] += step;
    state[at + 4] += term - (sum - state[at + 3]);
    state[at + 3] = sum;
  }
};
