import ndims from '@numlet/ndarray-ndims';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ndims(zeros(1))).toEqualTypeOf<number>();
// @ts-expect-error not an ndarray
ndims(1);
