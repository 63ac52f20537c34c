import { ELEMENTS, isPacked, MAX_LENGTH } from '@numlet/base-copy';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { allocateRaw, showShape, type View, write } from '@numlet/base-ndarray';
import { KINDS, numbersOf } from '@numlet/base-operands';
import type { OrderedDType } from '@numlet/base-reduce';
import { type Counter, counter, stepOf } from '@numlet/base-reduce/internal';
import { type Lanes, operand, perLane, stateOf, traverse } from '@numlet/base-traverse';
import { ALL_DIMS, written } from '@numlet/base-traverse/internal';
import { addon } from './addon.js';
import { argmax as argmaxFloat32 } from './generated/loop.float32.js';
import { argmax as argmaxFloat64 } from './generated/loop.float64.js';

export type ArgExtreme = Counter<OrderedDType | 'bool'> & Accelerated;

/** Writes each lane's position to `result`, and to `maxima` its maximum, which for a least one is negated. */
function locate(result: View, view: View, dims: number, negate: boolean, maxima?: View): void {
  const narrow = view.storage === 'float32';
  const x = operand(view, narrow ? 'float32' : 'float64');
  const out = perLane(result, 'float64');
  const best = maxima && written(perLane(maxima, 'float64'));
  const argmax = narrow ? argmaxFloat32 : argmaxFloat64;
  const onLanes = (lanes: Lanes): void => {
    const { M } = lanes;
    const state = stateOf(lanes, 2 * M);
    for (let i = 0; i < M; i++) state[i] = -Infinity;
    while (lanes.next()) {
      const { N, start } = lanes;
      const kernels = N <= MAX_LENGTH && addon.pick(M * N);
      if (kernels) {
        const element = ELEMENTS[x.storage] as number;
        kernels.argmax(element, +negate, start, M, N, x.data, x.stride1, x.stride2, x.offset, state, 1, 0);
        continue;
      }
      for (let j = 0, step = stepOf(M, x); j < N; j += step)
        argmax(M, j, Math.min(j + step, N), x, negate ? -1 : 1, start, state);
    }
    for (let i = 0; i < M; i++) out.data[out.offset + i * out.stride1] = state[M + i];
    for (let i = 0; best && i < M; i++) best.data[best.offset + i * best.stride1] = state[i];
  };
  // A vector has one order whatever it is called, and with none named, the engine's shortest path is open.
  const isRun = view.shape.length === 1 && view.strides[0] === 1;
  traverse(dims, best ? [out, x, best] : [out, x], onLanes, isRun ? undefined : { sequence: 'row-major' });
}

/** Over all of an array that is not packed by rows. Each row is searched first, which lets memory be read in order. */
function locateByRows(routine: string, result: View, view: View, negate: boolean): void {
  const [rows] = view.shape;
  const [positions, maxima, first] = [[rows], [rows], []].map((shape) => allocateRaw(routine, 'float64', shape));
  locate(positions, view, ALL_DIMS << 1, negate, maxima);
  locate(first, maxima, ALL_DIMS, false);
  const row = first.data[0] as number;
  write(result, result.offset, row * (view.size / rows) + (positions.data[row] as number));
}

/** Makes one of the two routines. */
export function argExtreme(routine: 'argmin' | 'argmax'): ArgExtreme {
  const main = counter<OrderedDType | 'bool'>(
    routine,
    (x) => numbersOf(routine, 'x', x, KINDS.realOrBool),
    (out, x, dims) => {
      if (x.size === 0 && out.size > 0)
        throw new RangeError(`${routine}: x must have an element along dims, but has shape ${showShape(x.shape)}`);
      const isScattered = out.size === 1 && x.size > 1024 && x.shape[0] < x.size && !isPacked(x, 'row-major');
      if (isScattered) locateByRows(routine, out, x, routine === 'argmin');
      else locate(out, x, dims, routine === 'argmin');
    },
  );
  return accelerated(main, {}, addon);
}
