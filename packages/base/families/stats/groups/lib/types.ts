import type { Accelerated } from '@numlet/base-native';
import type { DataOf, NDArray, NDArrayLike } from '@numlet/base-ndarray';
import type { ArrayInput, DTypeOfInput } from '@numlet/base-operands';
import type { ArrowColumn } from '@numlet/base-strided';
import type { ArrowTable } from '@numlet/base-tables';

export type Key = number | string | boolean | bigint | Date;

/** A key for each row: a plain or typed array, an Arrow column, or an ndarray of one dimension. */
export type KeyColumn = ArrayInput;

/** Several keys for each row. */
export type KeyTable = ArrowTable | Readonly<Record<string, KeyColumn>>;

/** The keys among some values. Arrow's integers of 64 bits are numbers where that rounds none of them. */
type Among<Value, Wide = never> = unknown extends Value
  ? Key
  : Extract<Value, Key> | (Value extends bigint ? Wide : never);

/** The type of the keys that a column gives. null is the key of the rows that have none. */
export type KeyOf<Column> =
  | (Column extends ArrowColumn<infer Value>
      ? Among<Value, number>
      : Column extends { get(index: number): infer Value }
        ? Among<Value>
        : Column extends ArrayLike<infer Value>
          ? Among<Value>
          : Key)
  | null;

export interface Grouping {
  /** The group of each row, as a position in `keys`. */
  readonly codes: Int32Array;
  /** The number of groups. */
  readonly size: number;
}

export interface Groups<Keys = (Key | null)[] | Record<string, (Key | null)[]>> extends Grouping {
  /** The key of each group, in increasing order and with null last. For several keys, a list under each name. */
  readonly keys: Keys;
  /** The number of rows in each group. */
  readonly counts: number[];
}

/** The groups of one column. Each code has a row. */
export interface Coding {
  readonly codes: Int32Array;
  readonly counts: Int32Array;
  readonly keys: (Key | null)[];
}

/** What groupBy gave, or anything that it takes. */
export type GroupsInput = Grouping | KeyColumn | KeyTable;

export interface GroupedOptions {
  /** Leaves out each value that is missing, and each row whose weight is. By default a NaN makes its group's result NaN. */
  skipNaN?: boolean;
  /** How many times each row counts. */
  weights?: ArrayInput;
}

export interface GroupedSpreadOptions extends GroupedOptions {
  /** The divisor is the count less this: by default 1, for a sample, and 0 for a population. */
  correction?: number;
}

export interface GroupedQuantileOptions extends GroupedOptions {
  /** What a quantile that falls between two values gives. The default is `'linear'`. It does not go with `weights`. */
  method?: 'linear' | 'lower' | 'higher' | 'nearest' | 'midpoint';
}

type Shaped = NDArrayLike | readonly (readonly unknown[] | ArrayBufferView)[];

type FloatOf<X> = DTypeOfInput<X> extends 'float32' ? 'float32' : 'float64';

/** A typed array for a flat array, and else an ndarray. */
type Like<X, D extends 'float64' | 'float32' | 'int32'> = [X] extends [readonly never[]]
  ? DataOf<D>
  : X extends Shaped
    ? NDArray<D>
    : DataOf<D>;

export interface Grouped<Options = GroupedOptions> extends Accelerated {
  <X extends ArrayInput>(x: X, groups: GroupsInput, options?: Options): Like<X, FloatOf<X>>;
}

export interface GroupedPosition extends Accelerated {
  <X extends ArrayInput>(x: X, groups: GroupsInput, options?: GroupedOptions): Like<X, 'int32'>;
}

export interface GroupedQuantile extends Accelerated {
  <X extends ArrayInput>(x: X, groups: GroupsInput, p: number, options?: GroupedQuantileOptions): Like<X, FloatOf<X>>;
  <X extends ArrayInput>(
    x: X,
    groups: GroupsInput,
    p: ArrayLike<number> | NDArrayLike,
    options?: GroupedQuantileOptions,
  ): NDArray<FloatOf<X>>;
}

/** One column of a call, checked. */
export interface Rows extends Grouping {
  readonly x: Float64Array;
  readonly skipNaN: boolean;
  /** Each is finite, and at least 0. */
  readonly weights: Float64Array | undefined;
}
