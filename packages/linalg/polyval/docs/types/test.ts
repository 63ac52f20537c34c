import polyval from '@numlet/linalg-polyval';
import { expectTypeOf } from 'expect-type';

expectTypeOf(polyval([1], 2)).toEqualTypeOf<number>();
expectTypeOf(polyval([1], [2]).data).toEqualTypeOf<Float64Array>();

// @ts-expect-error the coefficients come first
polyval(2, [1]);
