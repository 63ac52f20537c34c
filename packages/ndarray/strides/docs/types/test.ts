import strides from '@numlet/ndarray-strides';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(strides(zeros(1))).toEqualTypeOf<number[]>();
// @ts-expect-error not an ndarray
strides(1);
