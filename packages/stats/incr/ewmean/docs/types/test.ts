import increwmean from '@numlet/stats-incr-ewmean';
import { expectTypeOf } from 'expect-type';

const acc = increwmean(0.5);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(increwmean.fromJSON(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error the order of the values matters
acc.merge(acc);
// @ts-expect-error alpha is needed
increwmean();
