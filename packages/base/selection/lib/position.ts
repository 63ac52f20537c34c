import { type Accelerated, accelerated } from '@numlet/base-native';
import { showShape, type View } from '@numlet/base-ndarray';
import { KINDS } from '@numlet/base-operands';
import { type OrderedDType, stepOf } from '@numlet/base-reduce';
import { type Lanes, operand, perLane, stateOf, traverse } from '@numlet/base-traverse';
import { addon, ELEMENTS, MAX_LENGTH } from './addon.js';
import { type Counter, counter } from './counter.js';
import { contest as contestFloat32 } from './generated/contest.float32.js';
import { contest as contestFloat64 } from './generated/contest.float64.js';

export type ArgExtreme = Counter<OrderedDType | 'bool'> & Accelerated;

function locate(result: View, view: View, dims: number, negate: boolean): void {
  const narrow = view.storage === 'float32';
  const x = operand(view, narrow ? 'float32' : 'float64');
  const out = perLane(result, 'float64');
  const contest = narrow ? contestFloat32 : contestFloat64;
  const kernel = (lanes: Lanes): void => {
    const { M } = lanes;
    const state = stateOf(lanes, 2 * M);
    for (let i = 0; i < M; i++) state[i] = -Infinity;
    while (lanes.next()) {
      const { N, start } = lanes;
      const kernels = N <= MAX_LENGTH && addon.pick(M * N);
      if (kernels) {
        const element = ELEMENTS[x.storage] as number;
        kernels.contest(element, +negate, start, M, N, x.data, x.stride1, x.stride2, x.offset, state, 1, 0);
        continue;
      }
      for (let j = 0, step = stepOf(M, x); j < N; j += step)
        contest(M, j, Math.min(j + step, N), x, negate ? -1 : 1, start, state);
    }
    for (let i = 0; i < M; i++) out.data[out.offset + i * out.stride1] = state[M + i];
  };
  // A vector has one order whatever it is called, and with none named, the engine's shortest path is open.
  const isRun = view.shape.length === 1 && view.strides[0] === 1;
  traverse(dims, [out, x], kernel, isRun ? undefined : { sequence: 'row-major' });
}

/** Makes one of the two routines. */
export function argExtreme(routine: 'argmin' | 'argmax'): ArgExtreme {
  const main = counter<OrderedDType | 'bool'>(routine, KINDS.realOrBool, (out, x, dims) => {
    if (x.size === 0 && out.size > 0)
      throw new RangeError(`${routine}: x must have an element along dims, but has shape ${showShape(x.shape)}`);
    locate(out, x, dims, routine === 'argmin');
  });
  return accelerated(main, {}, addon);
}
