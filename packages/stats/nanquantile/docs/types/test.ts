import type { NDArray } from '@numlet/base-ndarray';
import nanquantile from '@numlet/stats-nanquantile';
import { expectTypeOf } from 'expect-type';

declare const bytes: NDArray<'int8'>;
declare const complex: NDArray<'complex64'>;

expectTypeOf(nanquantile([1, 2], 0.5)).toEqualTypeOf<number>();
expectTypeOf(nanquantile([1, null], 0.5, { method: 'lower' })).toEqualTypeOf<number>();
expectTypeOf(nanquantile(new Float32Array(2), [0.1, 0.9])).toEqualTypeOf<Float64Array>();
expectTypeOf(nanquantile([[1, 2]], [0.1, 0.9], { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(nanquantile(bytes, 0.5, { dims: [0] })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(nanquantile(bytes, [0.5], { dtype: 'float32' })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(nanquantile.assign([1, 2], [0.5], bytes)).toEqualTypeOf<NDArray<'int8'>>();
// @ts-expect-error no probability
nanquantile([1, 2]);
// @ts-expect-error not a method
nanquantile([1, 2], 0.5, { method: 'cubic' });
// @ts-expect-error complex numbers have no order
nanquantile(complex, 0.5);
