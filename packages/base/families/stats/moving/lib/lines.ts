import { memoryOf, View } from '@numlet/base-ndarray';
import { operand, traverse } from '@numlet/base-traverse';
import type { Fill, Lines } from './types.js';

/** A routine's loop, and the checked numbers of a call to it. */
export interface Call {
  readonly fill: Fill;
  readonly window: number;
  readonly minCount: number;
  readonly correction: number;
}

/** About how many elements of a long line are converted to float64 at once. */
const SEGMENT = 2 ** 18;

function fillLines(call: Call, M: number, N: number, x: Lines, y: Lines, out: Lines): void {
  const window = Math.min(call.window, N);
  const minCount = Math.min(call.minCount, N + 1);
  call.fill(M, { N, window, minCount, correction: call.correction, x, y, out });
}

/** `views` are the output and then the inputs. */
function fillWhole(call: Call, views: readonly View[], dim: number): void {
  const operands = views.map((view) => operand(view, 'float64'));
  const [out, x, y = x] = operands;
  traverse(
    1 << dim,
    operands,
    (lanes) => {
      while (lanes.next()) fillLines(call, lanes.M, lanes.N, x, y, out);
    },
    { sequence: 'row-major', whole: true, wide: true },
  );
}

function lineOf({ data, strides, offset }: View): Lines {
  return { storage: 'float64', data: data as Float64Array, stride1: 0, stride2: strides[0], offset };
}

/** Fills the first of the views from the others. Lines that must be converted go a segment at a time, to bound memory. */
export function fillViews(call: Call, views: readonly View[], dim: number): void {
  const [out, ...inputs] = views;
  const { window } = call;
  const N = out.shape[dim];
  // Whole blocks, so that the cuts fall where they would in one pass, and enough of them for the vectors.
  const step = window * Math.max(7, Math.floor(SEGMENT / window));
  const direct = views.every((view) => view.storage === 'float64');
  const shared = !out.fresh && inputs.some((view) => memoryOf(view) === memoryOf(out));
  if (direct && !shared && out.shape.length === 1 && N > 0) {
    fillLines(call, 1, N, lineOf(inputs[0]), lineOf(views[views.length - 1]), lineOf(out));
  } else if (direct || shared || N <= step + window) {
    fillWhole(call, views, dim);
  } else {
    // A segment's first block lacks its history. Going from last to first, the next segment writes over it.
    for (let start = step * Math.floor((N - window - 1) / step); start >= 0; start -= step) {
      const shape = out.shape.with(dim, Math.min(step + window, N - start));
      const segment = (view: View): View =>
        new View(view, shape, view.strides, view.offset + start * view.strides[dim]);
      fillWhole(call, views.map(segment), dim);
    }
  }
}
