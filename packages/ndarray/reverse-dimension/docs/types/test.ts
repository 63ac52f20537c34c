import reverseDimension from '@numlet/ndarray-reverse-dimension';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(reverseDimension(zeros([2], { dtype: 'int8' }), 0).data).toEqualTypeOf<Int8Array>();
// @ts-expect-error no dimension
reverseDimension([1]);
