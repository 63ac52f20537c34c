import type { NDArray } from '@numlet/base-ndarray';
import topk from '@numlet/blas-ext-topk';
import { expectTypeOf } from 'expect-type';

declare const X: NDArray<'float32'>;

expectTypeOf(topk(X, 2, { dim: 0 }).values).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(topk([1], 1).values).toEqualTypeOf<Float64Array>();
expectTypeOf(topk(new Uint8Array(1), 1).values).toEqualTypeOf<Uint8Array>();
expectTypeOf(topk([[1]], 1).indices).toEqualTypeOf<NDArray<'int32'>>();
