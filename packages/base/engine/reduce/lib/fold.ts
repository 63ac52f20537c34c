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
  /** A result below this may have lost digits to underflow, and is taken again at the inverse of that scale. */
  readonly tiny?: number;
  readonly addon: Addon<Kernels> | undefined;
  finish(state: Float64Array, at: number, length: number, scale: number, parameter: number): number;
}

/** As in numlet_target_t. */
const TO_FLOAT64 = 0;
const TO_FLOAT32 = 1;
const TO_STATE = 2;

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

/** Has the kernel write the results of the lanes at hand. It needs them whole, in one block. */
function foldInKernel(f: Fold, lanes: Lanes, out: Block<FloatDType>, x: Block<FloatDType>, parameter: number): boolean {
  const { M, length } = lanes;
  const kernels = lanes.single && f.addon?.pick(M * length);
  if (!kernels || !lanes.next()) return false;
  const { data, stride1, offset } = out;
  // V8 keeps a new array of up to 64 bytes in its heap, and takes a microsecond to move it out for an addon.
  const few = M <= 16 ? stateOf(lanes, M) : undefined;
  // biome-ignore format: the two operands, side by side
  kernels[x.storage](
    out.storage === 'float32' && !few ? TO_FLOAT32 : TO_FLOAT64, f.mode, parameter, M, length,
    x.data, x.stride1, x.stride2, x.offset,
    few ?? data, few ? 1 : stride1, few ? 0 : offset,
  );
  for (let i = 0; few && i < M; i++) data[offset + i * stride1] = few[i];
  return true;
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
