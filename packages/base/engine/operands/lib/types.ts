import type { DType, DTypeOf, NDArray, NDArrayLike, ScalarOf } from '@numlet/base-ndarray';
import type { ArrowColumn, Collection } from '@numlet/base-strided';

/** A flat or nested array, or anything else with a length and elements. */
export type PlainInput = (Collection<unknown> & object) | ArrowColumn;

export type ArrayInput = NDArrayLike | PlainInput;

/** An ndarray, or a flat array. */
export type ArrayOutput = NDArrayLike | PlainInput;

type Converted = BigInt64Array | BigUint64Array | readonly bigint[] | readonly (readonly unknown[] | ArrayBufferView)[];

/** A column whose type the compiler does not know is taken for float64. */
type DTypeOfColumn<X, Value> = unknown extends Value
  ? 'float64'
  : [Value] extends [number | bigint]
    ? X extends { readonly TArray: Float32Array }
      ? 'float32'
      : 'float64'
    : 'generic';

/** The dtype as which an operand is read. */
export type DTypeOfInput<X> = [X] extends [readonly never[]]
  ? 'generic'
  : X extends Converted
    ? 'float64'
    : X extends ArrowColumn<infer Value>
      ? DTypeOfColumn<X, Value>
      : Extract<DTypeOf<X>, DType>;

/** The same, where a plain array is taken as numbers. */
export type NumericDTypeOf<X> = X extends readonly unknown[] ? 'float64' : DTypeOfInput<X>;

/** What reducing plain data X under some options gives: a plain value, unless a dimension is left. */
export type Reduced<X, Options, D extends DType> = Options extends { keepdims: true }
  ? NDArray<D>
  : [Extract<keyof Options, 'dims' | 'dim'>] extends [never]
    ? ScalarOf<D>
    : X extends readonly (readonly unknown[] | ArrayBufferView)[]
      ? NDArray<D>
      : ScalarOf<D>;
