/**
 * A stream cut into blocks as long as the window. A window is a suffix of the last block and a prefix of this one, so
 * its statistic is made of two summaries, and nothing is ever taken out of a sum.
 */
export abstract class Blocks {
  /** The length of the prefix. It is 0 only before any data, as a full block is closed by the next value. */
  filled = 0;
  /** How many blocks are closed. */
  closed = 0;
  /** The window once a block is closed, and 0 until then: there is a suffix while `filled` is below this. */
  protected reach = 0;
  // Declared only: a field that starts as undefined would lose its type in V8.
  declare readonly window: number;
  /** The latest value, or pair, at each position of a block. */
  declare readonly ring: Float64Array;
  /** For each position, the summary of the last block from there on. */
  declare protected readonly suffixes: Float64Array;

  /** A position has `arity` values, and a summary `width`. */
  constructor(window: number, arity: number, width: number) {
    this.window = window;
    this.ring = new Float64Array(window * arity);
    this.suffixes = new Float64Array(window * width);
  }

  abstract add(x: number, y: number): void;
}
