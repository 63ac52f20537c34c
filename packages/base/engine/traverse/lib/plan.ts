// The planner: which loops a traversal has, and how much of them goes into a block. It reads and writes no elements.

import { overlaps } from '@numlet/base-blocks';
import type { View } from '@numlet/base-ndarray';
import { type Axis, avoidShort, mergeAxes, type Sequence, sortAxes } from './axes.js';
import { ALL_DIMS, type DimSet } from './internal/index.js';
import type { Operand } from './operand.js';

/** The most elements that are converted at once: they stay in the cache until they are used. */
const TILE = 4096;

/** The most lanes at hand, where a callback may keep a state for each. */
const MAX_LANES = 2048;

export interface TraverseOptions {
  /** The order of a lane's elements. By default any, even backwards. */
  sequence?: Sequence;
  /** Gives whole lanes in one block, copying a lane if it must be converted. The lanes must lie along one dimension. */
  whole?: boolean;
  /** Lifts the limit on M where the lanes come whole in one block: for a callback that then needs no state. */
  wide?: boolean;
}

/** The loops. In each list the first is the fastest, and forms a side of the block. */
export interface Loops {
  /** From lane to lane. */
  across: Axis[];
  /** Within a lane. */
  along: Axis[];
  lanes: number;
  /** The elements of each lane. */
  length: number;
}

/** The size of a block: at most M lanes, and N elements of each. */
export interface Tile {
  M: number;
  N: number;
}

export const firstLength = (axes: readonly Axis[]): number => (axes.length > 0 ? axes[0][0] : 1);

/** The first operand that has the whole shape. Its layout decides the order of the loops. */
function leadOf(operands: readonly Operand[]): number {
  let lead = 0;
  while (operands[lead].perLane) lead++;
  return lead;
}

/** A loop for each dimension longer than 1. Where the order is free, a backward one starts at its far end, in `base`. */
function axesOf(dims: DimSet, operands: readonly Operand[], lead: number, ordered: boolean): Loops {
  const { shape, strides } = operands[lead].view;
  const loops: Loops = { across: [], along: [], lanes: 1, length: 1 };
  for (let d = 0, kept = 0; d < shape.length; d++) {
    const n = shape[d];
    const inLane = ((dims >> d) & 1) === 1;
    if (n !== 1) {
      const flip = strides[d] < 0 && !(inLane && ordered);
      const axis: Axis = new Array(operands.length + 1);
      axis[0] = n;
      for (let k = 0; k < operands.length; k++) {
        const x = operands[k];
        const stride = !x.perLane ? x.view.strides[d] : inLane ? 0 : x.view.strides[kept];
        axis[k + 1] = flip ? 0 - stride : stride;
        if (flip) x.base += (n - 1) * stride;
      }
      (inLane ? loops.along : loops.across).push(axis);
    }
    if (inLane) loops.length *= n;
    else {
      loops.lanes *= n;
      kept++;
    }
  }
  return loops;
}

/** The loops, each list sorted by stride unless `sequence` fixes it, and joined where every operand runs straight on. */
function orderedLoops(dims: DimSet, operands: readonly Operand[], sequence: Sequence | undefined): Loops {
  const lead = leadOf(operands);
  const loops = axesOf(dims, operands, lead, sequence !== undefined);
  const { across, along } = loops;
  if (along.length > 1) {
    if (sequence !== 'column-major') along.reverse();
    if (!sequence || sequence === 'memory') sortAxes(along, lead + 1);
    mergeAxes(along);
  }
  if (across.length > 1) {
    sortAxes(across, lead + 1);
    mergeAxes(across);
  }
  return loops;
}

/** The loops over the lanes along `dims`. */
export function planLanes(dims: DimSet, operands: readonly Operand[], sequence: Sequence | undefined): Loops {
  const loops = orderedLoops(dims, operands, sequence);
  if (!sequence) avoidShort(loops.along, firstLength(loops.across));
  avoidShort(loops.across, firstLength(loops.along));
  return loops;
}

/** The loops of element-wise work, in which any two may form the block. */
export function planElements(operands: readonly Operand[]): Loops {
  const loops = orderedLoops(ALL_DIMS, operands, undefined);
  if (loops.along.length > 1 && loops.length > 0) {
    const size = loops.length;
    loops.across = loops.along;
    loops.along = [loops.across.shift() as Axis];
    loops.length = loops.along[0][0];
    loops.lanes = size / loops.length;
    avoidShort(loops.across, loops.length);
  }
  return loops;
}

/** The largest block for the loops. An operand that is converted keeps it small enough for the cache. */
export function planTile(loops: Loops, operands: readonly Operand[], options: TraverseOptions | undefined): Tile {
  let converts = false;
  let convertsWhole = false;
  for (let k = 0; k < operands.length; k++) {
    const x = operands[k];
    converts ||= x.storage !== x.view.storage;
    convertsWhole ||= x.storage !== x.view.storage && !x.perLane;
  }
  let N = firstLength(loops.along);
  let M = firstLength(loops.across);
  if (!options?.wide || converts || N !== loops.length) M = Math.min(M, MAX_LANES);
  if (convertsWhole) {
    const column = leadOf(operands) + 1;
    const sideBySide = Math.abs(loops.across[0]?.[column] ?? 0) < Math.abs(loops.along[0]?.[column] ?? 0);
    if (!options?.whole) N = Math.min(N, sideBySide ? Math.floor(TILE / Math.min(M, TILE / 8)) : TILE);
    M = Math.min(M, Math.ceil(TILE / N));
  }
  return { M, N };
}

/** If the whole operands are single runs in one order, and nothing needs a copy, points them there and gives the length. */
export function planSingleRun(operands: readonly Operand[], inPlace: boolean): number {
  let lead: View | undefined;
  for (let k = 0; k < operands.length; k++) {
    const x = operands[k];
    const { view } = x;
    if (x.storage !== view.storage || (k > 0 && (x.written || overlaps(view, operands[0].view, inPlace)))) return 0;
    x.offset = view.offset;
    if (x.perLane) continue;
    const { strides } = (lead ??= view);
    // The first is contiguous, and each other's strides are a multiple of its strides: for a scalar, 0 times.
    x.stride2 = view.strides[strides.indexOf(1)] ?? 1;
    for (let d = 0; d < strides.length; d++) if (view.strides[d] !== x.stride2 * strides[d]) return 0;
  }
  return lead?.dense ? lead.size : 0;
}
