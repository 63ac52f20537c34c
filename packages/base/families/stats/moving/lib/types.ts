import type { Accelerated } from '@numlet/base-native';
import type { NDArray, NDArrayLike } from '@numlet/base-ndarray';
import type { ArrowColumn, Collection } from '@numlet/base-strided';
import type { Block } from '@numlet/base-traverse';

export interface MovingOptions {
  /** The dimension to move along. A negative one counts from the end; the default is -1. */
  dim?: number;
  /** Another name for `dim`. */
  dims?: readonly [number];
  /** A window with fewer values than this gives NaN. The default is the window's length. */
  minCount?: number;
  /** Puts each result at the middle of its window, and not at the end. An even window has one more value before than after. */
  center?: boolean;
}

export interface CorrectedOptions extends MovingOptions {
  /** What is taken from the number of values to give the divisor. The default is 1. */
  correction?: number;
}

/** Null and undefined are missing values, as NaN is. */
export type Series = Collection<number | bigint | null | undefined> | ArrowColumn<number | bigint>;

export type Shaped = NDArrayLike | readonly (Series & object)[];

export interface Moving<Options = MovingOptions> extends Accelerated {
  (x: Shaped, window: number, options?: Options): NDArray<'float64'>;
  (x: Series, window: number, options?: Options): Float64Array;
  /** Writes the results to `out`, which has the shape of `x`, and returns it. */
  assign<Out extends NDArrayLike | Series>(x: Shaped | Series, window: number, out: Out, options?: Options): Out;
}

export interface MovingPair<Options = MovingOptions> extends Accelerated {
  (x: Shaped, y: Shaped | Series, window: number, options?: Options): NDArray<'float64'>;
  (x: Series, y: NDArrayLike | Series, window: number, options?: Options): Float64Array;
  /** Writes the results to `out`, which has the shape of `x` and `y`, and returns it. */
  assign<Out extends NDArrayLike | Series>(
    x: Shaped | Series,
    y: Shaped | Series,
    window: number,
    out: Out,
    options?: Options,
  ): Out;
}

export type Lines = Block<'float64'>;

/** Checked work on lines of N elements. A statistic of one series has it as both x and y. */
export interface Job {
  readonly N: number;
  /** At most N. */
  readonly window: number;
  readonly minCount: number;
  readonly correction: number;
  readonly x: Lines;
  readonly y: Lines;
  readonly out: Lines;
}

/** Fills the M lines of a job. */
export type Fill = (M: number, job: Job) => void;

/** The JavaScript path of a statistic. It does the C kernel's operations in the same order, and so gives its bits. */
export interface Statistic {
  /** How many numbers the summary of a suffix has. */
  readonly width: number;
  /** Whether the statistic has the option `correction`. */
  readonly corrected?: boolean;
  /** Fills one line. `table` has room for a summary at each position of a block, unless the line is a single block. */
  fill(job: Job, line: number, table: Float64Array): void;
}

type Matrix = [data: Float64Array, stride1: number, stride2: number, offset: number];

/** A routine's addon. It declines, with false, an output that overlaps itself or spans an input. */
export interface MovingKernels {
  lines(
    M: number,
    N: number,
    window: number,
    minCount: number,
    correction: number,
    ...operands: [...x: Matrix, ...y: Matrix, ...out: Matrix]
  ): boolean;
}
