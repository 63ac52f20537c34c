import type { NDArray } from '@numlet/base-ndarray';
import distances from '@numlet/ml-distances';
import { expectTypeOf } from 'expect-type';

declare const X: NDArray<'float32'>;

expectTypeOf(distances(X)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(distances(X, { metric: 'cosine' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(distances([[1]], X)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(distances(X, [1])).toEqualTypeOf<Float32Array>();
expectTypeOf(distances([1], [2])).toEqualTypeOf<number>();

// @ts-expect-error a product is no distance
distances(X, X, { metric: 'dot' });
