import incrnanmean from '@numlet/stats-incr-nanmean';
import { expectTypeOf } from 'expect-type';

const acc = incrnanmean();

expectTypeOf(acc(1)).toEqualTypeOf<number | null>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrnanmean.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error not a number
acc('1');
// @ts-expect-error takes no mean
incrnanmean(0);
