import order from '@numlet/ndarray-order';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(order(zeros(1))).toEqualTypeOf<'row-major' | 'column-major'>();
// @ts-expect-error not an ndarray
order(1);
