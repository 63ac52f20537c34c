import inv from '@numlet/linalg-inv';
import { expectTypeOf } from 'expect-type';

expectTypeOf(inv([[1]]).dtype).toEqualTypeOf<'float64'>();

// @ts-expect-error a number is no matrix
inv(2);
