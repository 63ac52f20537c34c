import broadcastArray from '@numlet/ndarray-broadcast-array';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(broadcastArray(zeros(1, { dtype: 'int8' }), [2]).data).toEqualTypeOf<Int8Array>();
