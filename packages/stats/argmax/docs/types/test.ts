import zeros from '@numlet/ndarray-zeros';
import argmax from '@numlet/stats-argmax';
import { expectTypeOf } from 'expect-type';

expectTypeOf(argmax(zeros(2)).data).toEqualTypeOf<Int32Array>();
expectTypeOf(argmax(zeros(2), { dtype: 'float64' }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(argmax([1, 2])).toEqualTypeOf<number>();
expectTypeOf(argmax([[1]], { dim: 0 }).data).toEqualTypeOf<Int32Array>();
// @ts-expect-error complex
argmax(zeros(2, { dtype: 'complex64' }));
