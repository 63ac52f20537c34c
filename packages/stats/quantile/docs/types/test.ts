import type { NDArray } from '@numlet/base-ndarray';
import quantile from '@numlet/stats-quantile';
import { expectTypeOf } from 'expect-type';

declare const bytes: NDArray<'int8'>;
declare const complex: NDArray<'complex64'>;

expectTypeOf(quantile([1, 2], 0.5)).toEqualTypeOf<number>();
expectTypeOf(quantile([1, null], 0.5, { method: 'lower' })).toEqualTypeOf<number>();
expectTypeOf(quantile(new Float32Array(2), [0.1, 0.9])).toEqualTypeOf<Float64Array>();
expectTypeOf(quantile([[1, 2]], [0.1, 0.9], { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(quantile(bytes, 0.5, { dims: [0] })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(quantile(bytes, [0.5], { dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(quantile.assign([1, 2], [0.5], bytes)).toEqualTypeOf<NDArray<'int8'>>();
// @ts-expect-error no probability
quantile([1, 2]);
// @ts-expect-error not a method
quantile([1, 2], 0.5, { method: 'cubic' });
// @ts-expect-error complex numbers have no order
quantile(complex, 0.5);
