import type { FloatDType, View } from '@numlet/base-ndarray';
import { type Block, type Lanes, operand, perLane, stateOf, traverse } from '@numlet/base-traverse';
import { addInKernel, foldInKernel } from '#kernels';
import type { Fold } from './spec.js';

/** How far a loop may follow one lane. Where lanes lie side by side, the next must still find its memory in the cache. */
export function stepOf(M: number, x: Block): number {
  return M > 1 && Math.abs(x.stride1) < Math.abs(x.stride2) ? 32 : 512;
}

/** One pass over the lanes at hand, with each element times `scale`. It gives their states. */
function statesOf(f: Fold, lanes: Lanes, x: Block<FloatDType>, scale: number): Float64Array {
  const { M } = lanes;
  const state = stateOf(lanes, f.size * M);
  for (let i = 0; i < f.size * M; i++) state[i] = f.initial;
  const loop = x.storage === 'float64' ? f.float64 : f.float32;
  while (lanes.next()) {
    const { N } = lanes;
    const { data, stride1, stride2, offset } = x;
    if (scale === 1 && addInKernel(f, lanes, x, state)) continue;
    for (let j = 0, step = stepOf(M, x); j < N; j += step) {
      loop(M, Math.min(step, N - j), data, stride1, stride2, offset + j * stride2, state, scale, f.mode);
    }
  }
  return state;
}

/** Writes the results of the lanes at hand from their states. One that is out of range is taken again, at another scale. */
function foldByStates(f: Fold, lanes: Lanes, out: Block<FloatDType>, x: Block<FloatDType>, parameter: number): void {
  const { M, length } = lanes;
  const { data, stride1, offset } = out;
  const { tiny = -Infinity } = f;
  let state = statesOf(f, lanes, x, 1);
  let overflows = false;
  let underflows = false;
  for (let i = 0; i < M; i++) {
    const value = f.finish(state, f.size * i, length, 1, parameter);
    data[offset + i * stride1] = value;
    overflows ||= !Number.isFinite(value);
    underflows ||= value < tiny;
  }
  // The arithmetic is float64, whose range float32 elements cannot leave.
  if (!(overflows || underflows) || f.rescale === 1 || x.storage === 'float32') return;
  for (const scale of [...(overflows ? [f.rescale] : []), ...(underflows ? [1 / f.rescale] : [])]) {
    state = statesOf(f, lanes, x, scale);
    for (let i = 0, at = offset; i < M; i++, at += stride1) {
      const value = f.finish(state, f.size * i, length, scale, parameter);
      // Equal values that are large have a spread of 0, and overflow at the large scale.
      if (scale < 1 ? !Number.isFinite(data[at]) : data[at] < tiny && Number.isFinite(value)) data[at] = value;
    }
  }
}

/** Writes to `result` the fold of each lane of a real or generic view. */
export function fold(f: Fold, result: View, view: View, dims: number, parameter = 0): void {
  const x = operand(view, view.dtype === 'float32' ? 'float32' : 'float64');
  const out = perLane(result, result.storage === 'float32' ? 'float32' : 'float64');
  const onLanes = (lanes: Lanes): void => {
    if (!foldInKernel(f, lanes, out, x, parameter)) foldByStates(f, lanes, out, x, parameter);
  };
  // A kernel that is given whole lanes needs no states, and so takes any number of them.
  traverse(dims, [out, x], onLanes, { wide: view.size > 0 && !!f.addon?.pick(view.size) });
}
