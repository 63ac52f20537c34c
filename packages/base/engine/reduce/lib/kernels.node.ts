// The calls of a reduction's addon.
import type { FloatDType } from '@numlet/base-ndarray';
import { type Block, type Lanes, stateOf } from '@numlet/base-traverse';
import type { Fold } from './spec.js';

/** As in numlet_target_t. */
const TO_FLOAT64 = 0;
const TO_FLOAT32 = 1;
const TO_STATE = 2;

/** Has the kernel take the block at hand into the states of its lanes. */
export function addInKernel(f: Fold, { M, N }: Lanes, x: Block<FloatDType>, state: Float64Array): boolean {
  const kernels = f.addon?.pick(M * N);
  kernels?.[x.storage](TO_STATE, f.mode, 0, M, N, x.data, x.stride1, x.stride2, x.offset, state, 1, 0);
  return !!kernels;
}

/** Has the kernel write the results of the lanes at hand. It needs them whole, in one block. */
export function foldInKernel(
  f: Fold,
  lanes: Lanes,
  out: Block<FloatDType>,
  x: Block<FloatDType>,
  parameter: number,
): boolean {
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
