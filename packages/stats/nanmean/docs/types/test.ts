import zeros from '@numlet/ndarray-zeros';
import nanmean from '@numlet/stats-nanmean';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(nanmean(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(nanmean(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(nanmean(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanmean(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanmean.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
nanmean(bytes, { correction: 0 });
// @ts-expect-error complex
nanmean(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error the result is not an integer
nanmean(bytes, { dtype: 'int8' });
// @ts-expect-error booleans
nanmean(zeros([2], { dtype: 'bool' }));
expectTypeOf(nanmean([1, 2])).toEqualTypeOf<number>();
expectTypeOf(nanmean([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
