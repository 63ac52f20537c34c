import incrmsum from '@numlet/stats-incr-msum';
import { expectTypeOf } from 'expect-type';

const acc = incrmsum(3);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmsum.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error not a number
acc('1');
// @ts-expect-error takes no mean
incrmsum(3, 0);
