import incrmin from '@numlet/stats-incr-min';
import { expectTypeOf } from 'expect-type';

const acc = incrmin();

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmin.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error not a number
acc('1');
// @ts-expect-error takes no mean
incrmin(0);
