import lstsq from '@numlet/linalg-lstsq';
import { expectTypeOf } from 'expect-type';

expectTypeOf(lstsq([[1]], [1]).x.data).toEqualTypeOf<Float64Array>();
expectTypeOf(lstsq([[1]], [1], { rcond: 0 }).residual).toEqualTypeOf<number>();
expectTypeOf(lstsq([[1]], [[1]]).residual.data).toEqualTypeOf<Float64Array>();

// @ts-expect-error rcond is an option
lstsq([[1]], [1], 1e-9);
