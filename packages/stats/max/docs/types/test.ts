import zeros from '@numlet/ndarray-zeros';
import max from '@numlet/stats-max';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(max(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(max(bytes, { dims: [0] }).data).toEqualTypeOf<Int8Array>();
expectTypeOf(max(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(max(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(max.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
max(bytes, { correction: 0 });
// @ts-expect-error complex
max(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error booleans
max(zeros([2], { dtype: 'bool' }));
expectTypeOf(max([1, 2])).toEqualTypeOf<number>();
expectTypeOf(max([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
