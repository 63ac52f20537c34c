import type { Complex64Array } from '@numlet/array-complex64';
import type { Binary } from '@numlet/base-binary';
import type { NDArray, NDArrayLike } from '@numlet/base-ndarray';
import type { Complex128 } from '@numlet/complex-float64-ctor';
import { expectTypeOf } from 'expect-type';

declare const f: Binary;
declare const of: <D extends NDArray['dtype']>(dtype: D) => NDArray<D>;
declare const foreign: NDArrayLike;
const i = { re: 0, im: 1 };

expectTypeOf(f(1, 2)).toEqualTypeOf<number>();
expectTypeOf(f(1, i)).toEqualTypeOf<Complex128>();
expectTypeOf(f([1], 2)).toEqualTypeOf<number[]>();
expectTypeOf(f([1], i)).toEqualTypeOf<Complex128[]>();
expectTypeOf(f(2, new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(f(new Float32Array(1), i)).toEqualTypeOf<Complex64Array>();
expectTypeOf(f(new Int32Array(1), 2)).toEqualTypeOf<Float64Array>();
expectTypeOf(f([1], [2], { dtype: 'int8' })).toEqualTypeOf<Int8Array>();

expectTypeOf(f(of('float32'), 1)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(f(1, of('complex64'))).toEqualTypeOf<NDArray<'complex64'>>();
expectTypeOf(f(of('int8'), i)).toEqualTypeOf<NDArray<'complex128'>>();
expectTypeOf(f(new Int16Array(1), of('float32'))).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(f(of('int32'), of('float32'))).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(f(of('int8'), of('uint16'))).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(f(of('int32'), of('uint32'))).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(f(of('uint8c'), of('uint8'))).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(f(of('float64'), of('complex64'))).toEqualTypeOf<NDArray<'complex128'>>();
expectTypeOf(f(of('float64'), [1])).toEqualTypeOf<NDArray<'generic'>>();
expectTypeOf(f(of('int8'), 1, { dtype: 'int16' })).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(f(foreign, 1).shape).toEqualTypeOf<number[]>();
expectTypeOf(f.assign(1, of('int8'), new Float32Array(1))).toEqualTypeOf<Float32Array<ArrayBuffer>>();

// @ts-expect-error not a dtype
f([1], 1, { dtype: 'float16' });
// @ts-expect-error a scalar cannot be written to
f.assign(1, 2, 3);
