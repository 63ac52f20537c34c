import fill from '@numlet/ndarray-fill';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(fill(zeros(1, { dtype: 'int8' }), 1).data).toEqualTypeOf<Int8Array>();
// @ts-expect-error not a number
fill(zeros(1), 'a');
