import shape from '@numlet/ndarray-shape';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(shape(zeros(1))).toEqualTypeOf<number[]>();
// @ts-expect-error not an ndarray
shape(1);
