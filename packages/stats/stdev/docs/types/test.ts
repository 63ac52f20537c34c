import zeros from '@numlet/ndarray-zeros';
import stdev from '@numlet/stats-stdev';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(stdev(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(stdev(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(stdev(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(stdev(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(stdev.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
stdev(bytes, { correction: 0 });
// @ts-expect-error complex
stdev(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error the result is not an integer
stdev(bytes, { dtype: 'int8' });
// @ts-expect-error booleans
stdev(zeros([2], { dtype: 'bool' }));
expectTypeOf(stdev([1, 2])).toEqualTypeOf<number>();
expectTypeOf(stdev([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
