import transpose from '@numlet/ndarray-transpose';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(transpose(zeros([1, 1], { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
