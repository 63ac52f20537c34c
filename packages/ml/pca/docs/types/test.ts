import type { NDArray } from '@numlet/base-ndarray';
import pca from '@numlet/ml-pca';
import { expectTypeOf } from 'expect-type';

declare const X: NDArray<'float32'>;

expectTypeOf(pca(X, 2).components).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(pca(X, 2, { scale: true }).transform(X)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(pca(X, 2).inverse([1, 2])).toEqualTypeOf<Float64Array>();
expectTypeOf(pca([[1], [2]], 1).variance).toEqualTypeOf<number[]>();
