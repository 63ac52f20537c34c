import fillBy from '@numlet/ndarray-fill-by';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(fillBy(zeros(1, { dtype: 'int8' }), (value, [i]) => value + i).data).toEqualTypeOf<Int8Array>();
// @ts-expect-error not a number
fillBy(zeros(1), () => 'a');
