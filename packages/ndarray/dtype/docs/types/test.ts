import dtype from '@numlet/ndarray-dtype';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dtype(zeros(1))).toEqualTypeOf<'float64'>();
// @ts-expect-error not an ndarray
dtype(1);
