import incrsketch from '@numlet/stats-incr-sketch';
import { expectTypeOf } from 'expect-type';

const acc = incrsketch({ relativeError: 0.05 });

expectTypeOf(acc(1)).toEqualTypeOf<void>();
expectTypeOf(acc.quantile(0.5)).toEqualTypeOf<number | null>();
expectTypeOf(acc.count).toEqualTypeOf<number>();
expectTypeOf(incrsketch.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(incrsketch()).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error a result is read by quantile
acc();
// @ts-expect-error read-only
acc.count = 0;
// @ts-expect-error the error is an option
incrsketch(0.01);
