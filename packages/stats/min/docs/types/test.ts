import zeros from '@numlet/ndarray-zeros';
import min from '@numlet/stats-min';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(min(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(min(bytes, { dims: [0] }).data).toEqualTypeOf<Int8Array>();
expectTypeOf(min(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(min(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(min.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
min(bytes, { correction: 0 });
// @ts-expect-error complex
min(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error booleans
min(zeros([2], { dtype: 'bool' }));
expectTypeOf(min([1, 2])).toEqualTypeOf<number>();
expectTypeOf(min([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
