import zeros from '@numlet/ndarray-zeros';
import nanstdev from '@numlet/stats-nanstdev';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(nanstdev([1, 2])).toEqualTypeOf<number>();
expectTypeOf(nanstdev([[1, 2]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(nanstdev(zeros([2], { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
expectTypeOf(nanstdev(bytes, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(nanstdev.assign(bytes, zeros([], { dtype: 'uint8' })).data).toEqualTypeOf<Uint8Array>();
nanstdev(bytes, { correction: 0 });
// @ts-expect-error complex
nanstdev(zeros([2], { dtype: 'complex64' }));
