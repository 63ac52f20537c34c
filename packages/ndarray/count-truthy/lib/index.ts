import { type DType, kindOf, type View } from '@numlet/base-ndarray';
import { valuesOf } from '@numlet/base-operands';
import { type Counter, counter, stepOf } from '@numlet/base-reduce/internal';
import { countBytes } from '@numlet/base-selection';
import { operand, perLane, stateOf, traverse } from '@numlet/base-traverse';
import { tally as tallyBytes } from './generated/loop.bool.js';
import { tally as tallyFloats } from './generated/loop.float64.js';

function reduceLanes(result: View, view: View, dims: number): void {
  const isReal = view.storage === view.dtype && 'uif'.includes(kindOf(view.dtype));
  const x = operand(view, isReal ? 'float64' : 'bool');
  const out = perLane(result, 'float64');
  const tally = isReal ? tallyFloats : tallyBytes;
  traverse(dims, [out, x], (lanes) => {
    const { M } = lanes;
    const counts = stateOf(lanes, M);
    while (lanes.next()) {
      const { N } = lanes;
      if (!isReal && x.stride2 === 1) {
        for (let i = 0; i < M; i++) counts[i] += countBytes(N, x.data as Uint8Array, x.offset + i * x.stride1);
      } else {
        for (let j = 0, step = stepOf(M, x); j < N; j += step) tally(M, j, Math.min(j + step, N), x, counts);
      }
    }
    for (let i = 0; i < M; i++) out.data[out.offset + i * out.stride1] = counts[i];
  });
}

/** How many elements are truthy along `dims`, by default all. */
const countTruthy: Counter<DType> = /* @__PURE__ */ (() =>
  counter<DType>('countTruthy', (x) => valuesOf('countTruthy', 'x', x), reduceLanes))();

export { countTruthy as default, countTruthy };
