// The types of the functions that users call.
import type { ComplexDType, DataOf, DType, NDArray, NDArrayLike, OutputOptions, ScalarOf } from '@numlet/base-ndarray';
import type { ArrayInput, ArrayOutput } from '@numlet/base-operands';
import type { ComplexLike } from '@numlet/base-reinterpret';
import type { Common, KindOf, Lookup } from './promotion.js';

type Scalar = number | boolean | ComplexLike;
type Nested = readonly (readonly unknown[] | ArrayBufferView)[];

export type Argument = Scalar | ArrayInput;

/** A lone complex number keeps its precision. */
type Alone<X> = X extends number
  ? 'float64'
  : X extends ComplexLike
    ? X extends { byteLength: 8 }
      ? 'complex64'
      : 'complex128'
    : KindOf<X>;

/** With `Extract`, TypeScript 5 would try every combination of dtypes to check a constraint, which takes minutes. */
type AsDType<T> = [T] extends [infer D extends DType] ? D : never;

export type ResultDType<S, X, Y> = AsDType<Lookup<S, Common<KindOf<X>, KindOf<Y>>>>;

type Shaped<X> = [X] extends [readonly never[]] ? never : X extends NDArrayLike | Nested ? true : never;

/** A plain array's results are numbers, or complex numbers if another operand is complex. */
type Flat<D extends DType, Kinds> = D extends 'generic'
  ? ScalarOf<[Extract<Kinds, ComplexDType | 'complex'>] extends [never] ? 'float64' : 'complex128'>[]
  : DataOf<D>;

/** An ndarray if any operand is one or is nested, else a flat array if any is one, else a scalar. */
export type Result<D extends DType, X, Y = number, Z = number> = true extends Shaped<X> | Shaped<Y> | Shaped<Z>
  ? NDArray<D>
  : [X | Y | Z] extends [Scalar]
    ? ScalarOf<D>
    : Flat<D, KindOf<X | Y | Z>>;

type OfNumbers<S> = S extends { float: 'bool' } ? boolean : number;

/** A predicate fills a plain array with booleans. */
type Given<S, R> = S extends { float: 'bool' } ? (R extends unknown[] ? boolean[] : R) : R;

/** What a function with the signatures S takes. */
type Taken<S> = S extends { complex: string } ? Argument : Exclude<Argument, ComplexLike>;

export interface Unary<S> {
  (x: number): OfNumbers<S>;
  <X extends Taken<S>, D extends DType = AsDType<Lookup<S, Alone<X>>>>(
    x: X,
    options?: OutputOptions<D>,
  ): Given<S, Result<NoInfer<D>, X>>;
  /** Writes the results to `out`, to whose shape `x` is broadcast, and returns `out`. */
  readonly assign: <Out extends ArrayOutput>(x: Taken<S>, out: Out) => Out;
}

export interface Binary<S> {
  (x: number, y: number): OfNumbers<S>;
  <X extends Taken<S>, Y extends Taken<S>, D extends DType = ResultDType<S, X, Y>>(
    x: X,
    y: Y,
    options?: OutputOptions<D>,
  ): Given<S, Result<NoInfer<D>, X, Y>>;
  /** Writes the results to `out`, to whose shape `x` and `y` are broadcast, and returns `out`. */
  readonly assign: <Out extends ArrayOutput>(x: Taken<S>, y: Taken<S>, out: Out) => Out;
}

/** The kinds of three inputs meet from the left, but numbers last, as they take the precision of all the arrays. */
type CommonOfThree<A, B, C> = A extends 'real'
  ? Common<B extends 'real' ? C : C extends 'real' ? B : Common<B, C>, A>
  : B extends 'real'
    ? Common<C extends 'real' ? A : Common<A, C>, B>
    : Common<Common<A, B>, C>;

export interface Ternary<S> {
  (x: number, y: number, z: number): OfNumbers<S>;
  <
    X extends Taken<S>,
    Y extends Taken<S>,
    Z extends Taken<S>,
    D extends DType = AsDType<Lookup<S, CommonOfThree<KindOf<X>, KindOf<Y>, KindOf<Z>>>>,
  >(
    x: X,
    y: Y,
    z: Z,
    options?: OutputOptions<D>,
  ): Result<NoInfer<D>, X, Y, Z>;
  /** Writes the results to `out`, to whose shape the inputs are broadcast, and returns `out`. */
  readonly assign: <Out extends ArrayOutput>(x: Taken<S>, y: Taken<S>, z: Taken<S>, out: Out) => Out;
}

/** A function of a condition and two more inputs. */
export interface Conditional<S> {
  <C extends Argument, X extends Taken<S>, Y extends Taken<S>, D extends DType = ResultDType<S, X, Y>>(
    condition: C,
    x: X,
    y: Y,
    options?: OutputOptions<D>,
  ): Result<NoInfer<D>, C, X, Y>;
  /** Writes the results to `out`, to whose shape the inputs are broadcast, and returns `out`. */
  readonly assign: <Out extends ArrayOutput>(condition: Argument, x: Taken<S>, y: Taken<S>, out: Out) => Out;
}
