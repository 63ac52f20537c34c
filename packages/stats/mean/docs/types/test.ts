import zeros from '@numlet/ndarray-zeros';
import mean from '@numlet/stats-mean';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(mean(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(mean(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(mean(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(mean(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(mean.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
mean(bytes, { correction: 0 });
expectTypeOf(mean(zeros([2], { dtype: 'complex64' })).dtype).toEqualTypeOf<'complex64'>();
// @ts-expect-error the result is not an integer
mean(bytes, { dtype: 'int8' });
// @ts-expect-error booleans
mean(zeros([2], { dtype: 'bool' }));
expectTypeOf(mean([1, 2])).toEqualTypeOf<number>();
expectTypeOf(mean([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
