import incrmvariance from '@numlet/stats-incr-mvariance';
import { expectTypeOf } from 'expect-type';

const acc = incrmvariance(3, 0);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmvariance.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error not a number
acc('1');
// @ts-expect-error not a number
incrmvariance(3, '0');
