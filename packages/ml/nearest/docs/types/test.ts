import type { NDArray } from '@numlet/base-ndarray';
import nearest from '@numlet/ml-nearest';
import { expectTypeOf } from 'expect-type';

declare const X: NDArray<'float32'>;

expectTypeOf(nearest(X, X, 1).indices).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(nearest(X, [1], 1, { metric: 'dot' }).distances).toEqualTypeOf<Float32Array>();
expectTypeOf(nearest.factory(X)(new Float64Array(1), 1).distances).toEqualTypeOf<Float64Array>();
expectTypeOf(nearest.factory([[1]])(X, 1).distances).toEqualTypeOf<NDArray<'float64'>>();

// @ts-expect-error k is needed
nearest(X, X);
