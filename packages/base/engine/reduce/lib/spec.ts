// What makes one fold: its loops, its kernels, and the way from a state to a result.
import type { Addon } from '@numlet/base-native';
import type { FloatDType } from '@numlet/base-ndarray';

type Floats = Float64Array | Float32Array;
type Matrix = [M: number, N: number, x: Floats, stride1: number, stride2: number, offset: number];

/** Takes a block, each element times `scale`, into the states of its M lanes. */
export type Loop = (...args: [...block: Matrix, state: Float64Array, scale: number, mode: number]) => void;

/** An addon made with NUMLET_REDUCE_ADDON. */
export type Kernels = Record<
  FloatDType,
  (
    ...args: [
      target: number,
      mode: number,
      parameter: number,
      ...block: Matrix,
      out: Floats,
      stride: number,
      offset: number,
    ]
  ) => void
>;

/** A reduction that keeps a few numbers for each lane. Its kernels, if any, keep the same ones. */
export interface Fold extends Record<FloatDType, Loop> {
  /** How many numbers a state has, and the value at which they all start. */
  readonly size: number;
  readonly initial: number;
  /** Which member of its family this is, for the loops and kernels. */
  readonly mode: number;
  /** The scale at which a result that is not finite is taken again, or 1 if nothing can overflow. */
  readonly rescale: number;
  /** A result below this may have lost digits to underflow, and is taken again at the inverse of that scale. */
  readonly tiny?: number;
  readonly addon: Addon<Kernels> | undefined;
  finish(state: Float64Array, at: number, length: number, scale: number, parameter: number): number;
}
