import pinv from '@numlet/linalg-pinv';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pinv([[1, 2]], { rcond: 1e-9 }).dtype).toEqualTypeOf<'float64'>();
// @ts-expect-error: rcond is an option
pinv([[1]], 1e-9);
