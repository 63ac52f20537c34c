import incrmae from '@numlet/stats-incr-mae';
import { expectTypeOf } from 'expect-type';

const acc = incrmae();

expectTypeOf(acc(1, 2)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmae.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error takes no mean
incrmae(0);
