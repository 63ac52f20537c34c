import type { NDArray } from '@numlet/base-ndarray';
import kmeans from '@numlet/ml-kmeans';
import { expectTypeOf } from 'expect-type';

declare const X: NDArray<'float32'>;

expectTypeOf(kmeans(X, 2, { seed: 1 }).centers).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(kmeans([[1]], 1).centers).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(kmeans(X, 2).predict(X)).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(kmeans(X, 2).predict([1])).toEqualTypeOf<number>();

// @ts-expect-error the name is restarts
kmeans(X, 2, { n_init: 1 });
