import incrmcovariance from '@numlet/stats-incr-mcovariance';
import { expectTypeOf } from 'expect-type';

const acc = incrmcovariance(3, 0, 0);

expectTypeOf(acc(1, 2)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmcovariance.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error only one mean
incrmcovariance(3, 0);
