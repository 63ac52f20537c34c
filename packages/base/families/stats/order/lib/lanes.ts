// Brings whole lanes of any views to a callback. Traversal gives a lane in pieces, which a sort cannot use.
import { allocateRaw, sizeOf, View } from '@numlet/base-ndarray';
import { copyInto } from '@numlet/base-traverse';
import type { Lanes } from './types.js';

/** About how many elements are copied at once, where the lanes are shorter. */
const SLAB = 2 ** 19;

/** The dimensions of an input, each list from the slowest to the fastest. */
export interface Plan {
  readonly across: readonly number[];
  readonly along: readonly number[];
}

/** A view whose first dimensions are those `across`, and what the callback does with it. */
export interface Operand {
  readonly view: View;
  readonly access: 'read' | 'write' | 'update';
  /** What the callback sees. The default is float64. */
  readonly storage?: 'generic';
}

/** An `ordered` lane follows the view's order; any other follows the memory. */
export function planOf({ shape, strides, order }: View, dims: number, ordered: boolean): Plan {
  const across: number[] = [];
  const along: number[] = [];
  for (let d = 0; d < shape.length; d++) ((dims >> d) & 1 ? along : across).push(d);
  const byStride = (d: number, e: number): number => Math.abs(strides[e]) - Math.abs(strides[d]);
  if (across.length > 1) across.sort(byStride);
  if (!ordered && along.length > 1) along.sort(byStride);
  if (ordered && order === 'column-major') along.reverse();
  return { across, along };
}

function permuted(view: View, dims: readonly number[]): View {
  if (dims.every((d, i) => d === i)) return view;
  const pick = (list: readonly number[]): number[] => dims.map((d) => list[d]);
  return new View(view, pick(view.shape), pick(view.strides), view.offset);
}

/** A view with the shape of the input, as an operand has it. */
export function whole(view: View, { across, along }: Plan): View {
  return permuted(view, across.length > 0 ? across.concat(along) : along);
}

/** The same for a view with only the dimensions `across`. If one more comes before them, it forms the lanes. */
export function reduced(view: View, { across }: Plan): View {
  const extra = view.shape.length - across.length;
  const dims = across.map((d) => extra + across.filter((e) => e < d).length);
  if (extra > 0) dims.push(0);
  return permuted(view, dims);
}

/** The one stride that steps through some neighbouring dimensions, or NaN. */
function strideOf({ shape, strides }: View, from: number, to: number): number {
  let stride = 1;
  for (let d = to - 1, size = 1; d >= from; size *= shape[d--]) {
    if (size === 1) stride = strides[d];
    else if (shape[d] > 1 && strides[d] !== size * stride) return NaN;
  }
  return stride;
}

function lanesOf(view: View, rank: number, storage = 'float64'): Lanes | undefined {
  const stride1 = strideOf(view, 0, rank);
  const stride2 = strideOf(view, rank, view.shape.length);
  if (view.storage !== storage || Number.isNaN(stride1 + stride2)) return;
  return { data: view.data as Float64Array, stride1, stride2, offset: view.offset };
}

/**
 * Calls the callback on groups of M lanes, where N is the length of the first operand's. The operands agree in their
 * first `rank` dimensions. One that is not a matrix of its storage is seen as a contiguous copy.
 */
export function overLanes(
  routine: string,
  rank: number,
  operands: readonly Operand[],
  onLanes: (M: number, N: number, lanes: Lanes[]) => void,
): void {
  const { shape, size } = operands[0].view;
  const M = sizeOf(shape.slice(0, rank));
  if (M === 0) return;
  const direct = operands.map(({ view, storage }) => lanesOf(view, rank, storage));
  if (!direct.includes(undefined)) {
    onLanes(M, size / M, direct as Lanes[]);
  } else if (M > 1 && size > SLAB) {
    const d = shape.findIndex((length) => length > 1);
    const half = Math.floor(shape[d] / 2);
    const part = (view: View, start: number): View => {
      const length = start > 0 ? shape[d] - half : half;
      return new View(view, view.shape.with(d, length), view.strides, view.offset + start * view.strides[d]);
    };
    for (const start of [0, half]) {
      const halves = operands.map((operand) => ({ ...operand, view: part(operand.view, start) }));
      overLanes(routine, rank, halves, onLanes);
    }
  } else {
    const copies = operands.map(({ view, access, storage }, k) => {
      const copy = direct[k] ? undefined : allocateRaw(routine, storage ?? 'float64', view.shape);
      if (copy && access !== 'write') copyInto(copy, view);
      return copy;
    });
    const lanes = copies.map((copy, k) => (copy ? lanesOf(copy, rank, copy.storage) : direct[k]) as Lanes);
    onLanes(M, size / M, lanes);
    for (const [k, copy] of copies.entries())
      if (copy && operands[k].access !== 'read') copyInto(operands[k].view, copy);
  }
}
