import incrmse from '@numlet/stats-incr-mse';
import { expectTypeOf } from 'expect-type';

const acc = incrmse();

expectTypeOf(acc(1, 2)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmse.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error takes no mean
incrmse(0);
