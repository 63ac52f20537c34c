import zeros from '@numlet/ndarray-zeros';
import nansum from '@numlet/stats-nansum';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(nansum([1, 2])).toEqualTypeOf<number>();
expectTypeOf(nansum([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(nansum(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nansum(bytes, { dims: [0] }).data).toEqualTypeOf<Int32Array>();
expectTypeOf(nansum.assign(bytes, zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such option
nansum(bytes, { correction: 0 });
// @ts-expect-error complex
nansum(zeros([2], { dtype: 'complex64' }));
