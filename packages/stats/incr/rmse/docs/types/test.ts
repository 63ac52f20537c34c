import incrrmse from '@numlet/stats-incr-rmse';
import { expectTypeOf } from 'expect-type';

const acc = incrrmse();

expectTypeOf(acc(1, 2)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrrmse.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error takes no mean
incrrmse(0);
