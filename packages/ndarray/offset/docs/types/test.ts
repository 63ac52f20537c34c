import offset from '@numlet/ndarray-offset';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(offset(zeros(1))).toEqualTypeOf<number>();
// @ts-expect-error not an ndarray
offset(1);
