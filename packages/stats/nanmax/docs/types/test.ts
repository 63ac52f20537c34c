import zeros from '@numlet/ndarray-zeros';
import nanmax from '@numlet/stats-nanmax';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(nanmax(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(nanmax(bytes, { dims: [0] }).data).toEqualTypeOf<Int8Array>();
expectTypeOf(nanmax(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanmax(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanmax.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
nanmax(bytes, { correction: 0 });
// @ts-expect-error complex
nanmax(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error booleans
nanmax(zeros([2], { dtype: 'bool' }));
expectTypeOf(nanmax([1, 2])).toEqualTypeOf<number>();
expectTypeOf(nanmax([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
