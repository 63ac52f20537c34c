import { convert, overlaps } from '@numlet/base-blocks';
import { allocateRaw, View } from '@numlet/base-ndarray';
import type { Lanes } from './cursor.js';
import { execute, executeSingleRun } from './execute.js';
import { ALL_DIMS } from './internal/index.js';
import { type Operand, operand } from './operand.js';
import { planElements, planLanes, planSingleRun, planTile, type TraverseOptions } from './plan.js';

/** Element-wise work keeps no state, so a block may have any number of rows. */
const STATELESS: TraverseOptions = { wide: true };

/** The view, or a copy of it if writing `out` could change an element before it is read. */
function apart(view: View, out: View, inPlace: boolean): View {
  if (!overlaps(view, out, inPlace)) return view;
  // A broadcast dimension is copied once.
  const shape = view.shape.map((length, d) => (view.strides[d] === 0 ? 1 : length));
  const copy = allocateRaw('copy', view.storage === 'accessor' ? 'generic' : view.storage, shape, view.order);
  copyInto(copy, new View(view, shape, view.strides, view.offset));
  return new View(
    copy,
    view.shape,
    copy.strides.map((stride, d) => view.strides[d] && stride),
    0,
  );
}

/** Replaces each input that an output overlaps by a copy. */
function separate(operands: readonly Operand[], inPlace: boolean): void {
  for (let o = 0; o < operands.length; o++) {
    const { written, view: out } = operands[o];
    for (let k = 1; written && !out.fresh && k < operands.length; k++) {
      if (!operands[k].written) operands[k].view = apart(operands[k].view, out, inPlace);
    }
  }
}

/**
 * Calls the callback for each group of lanes, a lane being the elements that differ only along `dims`. The first operand
 * is an output. The others must already be broadcast to the whole shape or to that of the lanes.
 */
export function traverse(
  dims: number,
  operands: readonly Operand[],
  onLanes: (lanes: Lanes) => void,
  options?: TraverseOptions,
): void {
  operands[0].written = true;
  const length = dims === ALL_DIMS && !options?.sequence ? planSingleRun(operands, false) : 0;
  if (length > 0) {
    executeSingleRun(length, operands, onLanes);
    return;
  }
  separate(operands, false);
  const loops = planLanes(dims, operands, options?.sequence);
  // An empty lane still has a result.
  if (loops.lanes > 0 && (loops.length > 0 || operands[0].perLane))
    execute(loops, planTile(loops, operands, options), operands, onLanes);
}

/** Calls a loop on blocks that cover the operands, which have one shape. The first is an output. */
export function elementwise<T extends Operand[]>(
  loop: (M: number, N: number, ...blocks: NoInfer<[...T]>) => void,
  ...operands: T
): void {
  const length = planSingleRun(operands, true);
  if (length > 0) {
    loop(1, length, ...operands);
  } else if (operands[0].view.size > 0) {
    operands[0].written = true;
    separate(operands, true);
    const loops = planElements(operands);
    execute(loops, planTile(loops, operands, STATELESS), operands, (lanes) => {
      while (lanes.next()) loop(lanes.M, lanes.N, ...operands);
    });
  }
}

/** Copies a view to another of the same shape and any dtype. */
export function copyInto(out: View, x: View): void {
  elementwise(convert, operand(out, out.storage), operand(x, x.storage));
}
