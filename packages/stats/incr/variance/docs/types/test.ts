import incrvariance from '@numlet/stats-incr-variance';
import { expectTypeOf } from 'expect-type';

const acc = incrvariance(0);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrvariance.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error not a number
acc('1');
// @ts-expect-error not a number
incrvariance('0');
