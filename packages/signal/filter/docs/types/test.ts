import type { NDArray } from '@numlet/base-ndarray';
import filter from '@numlet/signal-filter';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

expectTypeOf(filter([1], [1, 2])).toEqualTypeOf<Float64Array>();
expectTypeOf(filter([1], new Float32Array(2))).toEqualTypeOf<Float32Array>();
expectTypeOf(filter([1], new Int16Array(2))).toEqualTypeOf<Float64Array>();
expectTypeOf(filter([1], [[1, 2]], { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(filter([1], single)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(filter.factory([1])(new Float32Array(2))).toEqualTypeOf<Float32Array>();
expectTypeOf([1, 2].map(filter.factory([1]))).toEqualTypeOf<number[]>();
