import incrmmax from '@numlet/stats-incr-mmax';
import { expectTypeOf } from 'expect-type';

const acc = incrmmax(3);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmmax.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error not a number
acc('1');
// @ts-expect-error takes no mean
incrmmax(3, 0);
