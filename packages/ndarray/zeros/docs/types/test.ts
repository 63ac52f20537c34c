import type { Complex64 } from '@numlet/complex-float32-ctor';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(zeros([2]).data).toEqualTypeOf<Float64Array>();
expectTypeOf(zeros(2, { dtype: 'complex64' }).get(0)).toEqualTypeOf<Complex64>();
// @ts-expect-error not numeric
zeros(2, { dtype: 'bool' });
