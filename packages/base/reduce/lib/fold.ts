import type { Addon } from '@numlet/base-native';
import type { FloatDType, View } from '@numlet/base-ndarray';
import { type Block, type Lanes, operand, perLane, stateOf, traverse } from '@numlet/base-traverse';

type Floats = Float64Array | Float32Array;
type Matrix = [M: number, N: number, x: Floats, stride1: number, stride2: number, offset: number];

/** Takes a block, each element times `scale`, into the states of its M lanes. */
export type Loop = (...args: [...block: Matrix, state: Float64Array, scale: number, mode: number]) => void;

/** An addon made with NUMLET_REDUCE_ADDON. */
export type Kernels = Record<
  FloatDType,
  (
    ...args: [
      target: number,
      mode: number,
      parameter: number,
      ...block: Matrix,
      out: Floats,
      stride: number,
      offset: number,
    ]
  ) => void
>;

/** A reduction that keeps a few numbers for each lane. Its kernels, if any, keep the same ones. */
export interface Fold extends Record<FloatDType, Loop> {
  /** How many numbers a state has, and the value at which they all start. */
  readonly size: number;
  readonly initial: number;
  /** Which member of its family this is, for the loops and kernels. */
  readonly mode: number;
  /** The scale at which a result that is not finite is taken again, or 1 if nothing can overflow. */
  readonly rescale: number;
  readonly addon: Addon<Kernels> | undefined;
  finish(state: Float64Array, at: number, length: number, scale: number, parameter: number): number;
}

/** As in numlet_target_t. */
const TO_STATE = 2;

/** How far a loop may follow one lane. Where lanes lie side by side, the next must still find its memory in the cache. */
export function stepOf(M: number, x: Block): number {
  return M > 1 && Math.abs(x.stride1) < Math.abs(x.stride2) ? 32 : 512;
}

function pass(f: Fold, lanes: Lanes, x: Block<FloatDType>, scale: number): Float64Array {
  const { M } = lanes;
  const state = stateOf(lanes, f.size * M);
  for (let i = 0; i < f.size * M; i++) state[i] = f.initial;
  const loop = x.storage === 'float64' ? f.float64 : f.float32;
  while (lanes.next()) {
    const { N } = lanes;
    const { data, stride1, stride2, offset } = x;
    const kernels = scale === 1 && f.addon?.pick(M * N);
    if (kernels) {
      kernels[x.storage](TO_STATE, f.mode, 0, M, N, data, stride1, stride2, offset, state, 1, 0);
      continue;
    }
    for (let j = 0, step = stepOf(M, x); j < N; j += step) {
      loop(M, Math.min(step, N - j), data, stride1, stride2, offset + j * stride2, state, scale, f.mode);
    }
  }
  return state;
}

/** Fills `result` with the fold of each lane of a real or generic view. */
export function fold(f: Fold, result: View, view: View, dims: number, parameter = 0): void {
  const x = operand(view, view.dtype === 'float32' ? 'float32' : 'float64');
  const narrow = result.storage === 'float32';
  const out = perLane(result, narrow ? 'float32' : 'float64');
  const kernel = (lanes: Lanes): void => {
    const { M, length } = lanes;
    const { data, stride1, offset } = out;
    const kernels = lanes.single && f.addon?.pick(M * length);
    if (kernels && lanes.next()) {
      // V8 keeps a new array of up to 64 bytes in its heap, and takes a microsecond to move it out for an addon.
      const few = M <= 16 ? stateOf(lanes, M) : undefined;
      // biome-ignore format: the two operands, side by side
      kernels[x.storage](
        +(narrow && !few), f.mode, parameter, M, length,
        x.data, x.stride1, x.stride2, x.offset,
        few ?? data, few ? 1 : stride1, few ? 0 : offset,
      );
      for (let i = 0; few && i < M; i++) data[offset + i * stride1] = few[i];
      return;
    }
    let state = pass(f, lanes, x, 1);
    let finite = true;
    for (let i = 0; i < M; i++) {
      const value = f.finish(state, f.size * i, length, 1, parameter);
      data[offset + i * stride1] = value;
      finite &&= Number.isFinite(value);
    }
    // Floats cannot overflow a double.
    if (finite || f.rescale === 1 || x.storage === 'float32') return;
    state = pass(f, lanes, x, f.rescale);
    for (let i = 0, at = offset; i < M; i++, at += stride1) {
      if (!Number.isFinite(data[at])) data[at] = f.finish(state, f.size * i, length, f.rescale, parameter);
    }
  };
  // A kernel that is given whole lanes needs no states, and so takes any number of them.
  traverse(dims, [out, x], kernel, { wide: view.size > 0 && !!f.addon?.pick(view.size) });
}
