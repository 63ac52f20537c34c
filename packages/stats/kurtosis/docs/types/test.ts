import zeros from '@numlet/ndarray-zeros';
import kurtosis from '@numlet/stats-kurtosis';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(kurtosis([1, 2])).toEqualTypeOf<number>();
expectTypeOf(kurtosis([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(kurtosis(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(kurtosis(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(kurtosis.assign(bytes, zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
kurtosis(bytes, { correction: 0 });
// @ts-expect-error complex
kurtosis(zeros([2], { dtype: 'complex64' }));
