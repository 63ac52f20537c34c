import zeros from '@numlet/ndarray-zeros';
import cumax from '@numlet/stats-cumax';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cumax(zeros([2], { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
expectTypeOf(cumax(zeros(2), { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(cumax([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(cumax(new Float32Array(2))).toEqualTypeOf<Float32Array>();
expectTypeOf(cumax([[1]]).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error complex
cumax(zeros(2, { dtype: 'complex64' }));
