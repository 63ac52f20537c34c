import type {
  allocate,
  DataOf,
  DType,
  DTypeOf,
  FloatDType,
  NDArray,
  NDArrayLike,
  OutputOptions,
  ScalarOf,
} from '@numlet/base-ndarray';
import type { ComplexLike } from '@numlet/base-reinterpret';
import type { Collection } from '@numlet/base-strided';
import type { Block } from '@numlet/base-traverse';

type Floats = Float64Array | Float32Array;
type Kernel = (
  M: number,
  N: number,
  x: Floats,
  strideX1: number,
  strideX2: number,
  offsetX: number,
  y: Floats,
  strideY1: number,
  strideY2: number,
  offsetY: number,
) => boolean;

/** The addon that `numlet/base/unary/binding.h` defines. It declines, with false, an output that overlaps itself. */
export type UnaryKernels = Record<FloatDType, Kernel>;

export interface UnarySpec {
  name: string;
  scalar(x: number): number;
  /** The dtype of the result, unless the caller asks for another. */
  dtype(input: DType): DType;
  /** Gets two float64 blocks or two float32 blocks; other real dtypes come as float64. */
  real(M: number, N: number, y: Block<FloatDType>, x: Block<FloatDType>): void;
  /** Takes the float32 blocks instead. Give a copy of `real`, so that V8 tunes each to one kind of array. */
  float32?: UnarySpec['real'];
  /** Gets `y` as complex128 if the result's dtype is complex, and otherwise as float64. Without it, complex input throws. */
  complex?(M: number, N: number, y: Block<'float64' | 'complex128'>, x: Block<'complex128'>): void;
  /** Has no effect: a result of any dtype can be allocated. */
  allocate?: typeof allocate;
  addon?: { pick(work: number): UnaryKernels | null };
}

/** The dtype of the result for each dtype of input. */
export type Results = { [D in DType]: DType };

/** A plain array's results are numbers. */
type Flat<D extends DType> = D extends 'generic' ? number[] : DataOf<D>;

export interface Unary<R extends Results> {
  (x: number): number;
  <X extends NDArrayLike, D extends DType = Extract<R[DTypeOf<X>], DType>>(
    x: X,
    options?: OutputOptions<D>,
  ): NDArray<NoInfer<D>>;
  <X extends Collection<unknown> & object, D extends DType = Extract<R[DTypeOf<X>], DType>>(
    x: X,
    options?: OutputOptions<D>,
  ): Flat<NoInfer<D>>;
  (x: ComplexLike): ScalarOf<R['complex128']>;
  /** Writes the results to `y`, to whose shape `x` is broadcast, and returns `y`. */
  readonly assign: {
    <Y extends NDArrayLike>(x: NDArrayLike, y: Y): Y;
    <Y extends Collection<unknown> & object>(x: Collection<unknown> & object, y: Y): Y;
  };
}
