import { read, type View } from '@numlet/base-ndarray';
import { type Block, type Lanes, operand, perLane, stateOf, traverse } from '@numlet/base-traverse';
import { gather as gatherFloats } from './generated/gather.floats.js';
import { gather as gatherOthers } from './generated/gather.others.js';
import { select } from './select.js';

/** Copies lane i, and says whether it is free of NaN. */
function copyLane(lanes: Lanes, x: Block, i: number, copy: Float64Array): boolean {
  const gather = x.storage === 'float64' || x.storage === 'float32' ? gatherFloats : gatherOthers;
  let sound = true;
  while (lanes.next()) {
    const { N, start } = lanes;
    const first = x.offset + i * x.stride1;
    if (x.storage !== 'accessor') sound &&= gather(N, x.data, x.stride2, first, copy, start);
    else
      for (let j = 0; sound && j < N; j++) sound = gather(1, [read(x, first + j * x.stride2)], 0, 0, copy, start + j);
  }
  return sound;
}

/** The median of the first n > 0 elements, which it reorders. */
function middle(a: Float64Array, n: number): number {
  const half = Math.floor(n / 2);
  select(a, 0, n, half);
  const high = a[half];
  if (n % 2 === 1) return high;
  let low = a[half - 1];
  for (let i = 0; i < half; i++) if (a[i] > low) low = a[i];
  return Number.isFinite(low + high) ? (low + high) / 2 : low / 2 + high / 2;
}

export function medians(result: View, view: View, dims: number): void {
  // The input is not converted in tiles, as its lanes are read one at a time.
  const x = operand(view, view.storage);
  const out = perLane(result, 'float64');
  traverse(dims, [out, x], (lanes) => {
    const { M, length } = lanes;
    const copy = stateOf(lanes, length);
    for (let i = 0; i < M; i++) {
      out.data[out.offset + i * out.stride1] = length > 0 && copyLane(lanes, x, i, copy) ? middle(copy, length) : NaN;
    }
  });
}
