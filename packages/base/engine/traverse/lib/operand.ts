import type { Block, Cells } from '@numlet/base-blocks';
import type { Storage, View } from '@numlet/base-ndarray';

/** A view in a traversal, and the block of it that is at hand. It serves for one traversal. */
export interface Operand<T extends Storage = Storage> extends Block<T> {
  data: Cells<T>;
  view: View;
  readonly perLane: boolean;
  /** Whether the callback writes it. The first operand always is written. */
  written: boolean;
  /** Where the block lies in the view, if this holds a converted copy. */
  source: Block | undefined;
  /** How far from the view's offset the first of the lanes at hand starts. */
  base: number;
}

/** An operand with the traversal's whole shape, which the callback sees as `storage`. */
export function operand<T extends Storage>(view: View, storage: T, perLane = false): Operand<T> {
  const data = view.data as Cells<T>;
  return {
    storage,
    data,
    stride1: 0,
    stride2: 0,
    offset: 0,
    view,
    perLane,
    written: false,
    source: undefined,
    base: 0,
  };
}

/** An operand with one element for each lane: lane i has it at `offset + i * stride1`. */
export function perLane<T extends Storage>(view: View, storage: T): Operand<T> {
  return operand(view, storage, true);
}
