import incrcovariance from '@numlet/stats-incr-covariance';
import { expectTypeOf } from 'expect-type';

const acc = incrcovariance(0, 0);

expectTypeOf(acc(1, 2)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrcovariance.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error only one mean
incrcovariance(0);
