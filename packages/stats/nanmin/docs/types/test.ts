import zeros from '@numlet/ndarray-zeros';
import nanmin from '@numlet/stats-nanmin';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(nanmin(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(nanmin(bytes, { dims: [0] }).data).toEqualTypeOf<Int8Array>();
expectTypeOf(nanmin(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanmin(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanmin.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
nanmin(bytes, { correction: 0 });
// @ts-expect-error complex
nanmin(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error booleans
nanmin(zeros([2], { dtype: 'bool' }));
expectTypeOf(nanmin([1, 2])).toEqualTypeOf<number>();
expectTypeOf(nanmin([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
