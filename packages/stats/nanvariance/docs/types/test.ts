import zeros from '@numlet/ndarray-zeros';
import nanvariance from '@numlet/stats-nanvariance';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(nanvariance(zeros([2])).get()).toEqualTypeOf<number>();
expectTypeOf(nanvariance(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(nanvariance(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanvariance(bytes, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanvariance.assign(zeros([]), zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
nanvariance(bytes, { correction: 0 });
// @ts-expect-error complex
nanvariance(zeros([2], { dtype: 'complex64' }));
// @ts-expect-error the result is not an integer
nanvariance(bytes, { dtype: 'int8' });
// @ts-expect-error booleans
nanvariance(zeros([2], { dtype: 'bool' }));
expectTypeOf(nanvariance([1, 2])).toEqualTypeOf<number>();
expectTypeOf(nanvariance([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
