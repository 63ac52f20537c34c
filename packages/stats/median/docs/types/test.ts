import zeros from '@numlet/ndarray-zeros';
import median from '@numlet/stats-median';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(median(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(median(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(median(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(median(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(median.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
median(bytes, { correction: 0 });
// @ts-expect-error complex
median(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error the result is not an integer
median(bytes, { dtype: 'int8' });
// @ts-expect-error booleans
median(zeros([2], { dtype: 'bool' }));
expectTypeOf(median([1, 2])).toEqualTypeOf<number>();
expectTypeOf(median([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
