import zeros from '@numlet/ndarray-zeros';
import cumin from '@numlet/stats-cumin';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cumin(zeros([2], { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
expectTypeOf(cumin(zeros(2), { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(cumin([1, 2])).toEqualTypeOf<number[]>();
expectTypeOf(cumin(new Float32Array(2))).toEqualTypeOf<Float32Array>();
expectTypeOf(cumin([[1]]).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error complex
cumin(zeros(2, { dtype: 'complex64' }));
