import zeros from '@numlet/ndarray-zeros';
import argmin from '@numlet/stats-argmin';
import { expectTypeOf } from 'expect-type';

expectTypeOf(argmin(zeros(2)).data).toEqualTypeOf<Int32Array>();
expectTypeOf(argmin(zeros(2), { dtype: 'float64' }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(argmin([1, 2])).toEqualTypeOf<number>();
expectTypeOf(argmin([[1]], { dim: 0 }).data).toEqualTypeOf<Int32Array>();
// @ts-expect-error complex
argmin(zeros(2, { dtype: 'complex64' }));
