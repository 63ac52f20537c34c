import incrnanvariance from '@numlet/stats-incr-nanvariance';
import { expectTypeOf } from 'expect-type';

const acc = incrnanvariance(0);

expectTypeOf(acc(1)).toEqualTypeOf<number | null>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrnanvariance.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error not a number
acc('1');
// @ts-expect-error not a number
incrnanvariance('0');
