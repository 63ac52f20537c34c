import zeros from '@numlet/ndarray-zeros';
import skewness from '@numlet/stats-skewness';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(skewness([1, 2])).toEqualTypeOf<number>();
expectTypeOf(skewness([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(skewness(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(skewness(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(skewness.assign(bytes, zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
skewness(bytes, { correction: 0 });
// @ts-expect-error complex
skewness(zeros([2], { dtype: 'complex64' }));
