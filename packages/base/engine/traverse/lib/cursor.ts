import { convert } from '@numlet/base-blocks';
import { type Axis, locate } from './axes.js';
import { borrow } from './buffers.js';
import type { Operand } from './operand.js';

/** The M lanes at hand, and the block of N elements of each. */
export interface Lanes {
  readonly M: number;
  readonly N: number;
  /** The number of elements in a lane. */
  readonly length: number;
  /** How many of them come before the block. */
  readonly start: number;
  /** Whether one block holds the whole of the lanes. */
  readonly single: boolean;
  /** Moves the operands to the next block. After the last it returns false, and a further call starts again. */
  next(): boolean;
}

/** Puts an operand's block at a distance from its view's offset, and converts it if it is an input. */
export function place(x: Operand, offset: number, M: number, N: number): void {
  const { source } = x;
  (source ?? x).offset = x.view.offset + offset;
  if (source) {
    // The copy is laid out as its source is, so that both are read in order.
    const across = M > 1 && Math.abs(source.stride1) < Math.abs(source.stride2);
    x.stride1 = across ? 1 : N;
    x.stride2 = across ? M : 1;
    if (!x.written) convert(M, N, x, source);
  }
}

export class Cursor implements Lanes {
  M = 1;
  N = 0;
  start = 0;
  declare readonly length: number;
  declare readonly single: boolean;
  declare memory: Float64Array | undefined;
  declare private readonly operands: readonly Operand[];
  declare private readonly along: readonly Axis[];
  declare private readonly maxN: number;

  constructor(operands: readonly Operand[], along: readonly Axis[], length: number, maxN: number) {
    this.length = length;
    this.single = maxN === length;
    this.memory = undefined;
    this.operands = operands;
    this.along = along;
    this.maxN = maxN;
  }

  next(): boolean {
    const { operands, along, M } = this;
    const start = this.start + this.N;
    this.finish();
    if (start >= this.length) return false;
    const run = along.length > 0 ? along[0][0] : 1;
    this.start = start;
    this.N = Math.min(this.maxN, run - (start % run));
    for (let k = 0; k < operands.length; k++) {
      const x = operands[k];
      if (!x.perLane) place(x, x.base + locate(along, start, k + 1), M, this.N);
    }
    return true;
  }

  /** Stores the block at hand, and goes back to before the first. */
  finish(): void {
    for (let k = 0; k < this.operands.length && this.N > 0; k++) {
      const x = this.operands[k];
      if (x.written && x.source && !x.perLane) convert(this.M, this.N, x.source, x);
    }
    this.start = this.N = 0;
  }
}

/** At least `count` numbers for the lanes' states, of which the first `count` are zero. Each call gives the same memory. */
export function stateOf(lanes: Lanes, count: number): Float64Array {
  const cursor = lanes as Cursor;
  if (!cursor.memory || cursor.memory.length < count) cursor.memory = borrow('float64', count) as Float64Array;
  // A call of `fill` takes longer than most of these loops.
  for (let i = 0; i < count; i++) cursor.memory[i] = 0;
  return cursor.memory;
}
