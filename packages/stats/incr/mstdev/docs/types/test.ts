import incrmstdev from '@numlet/stats-incr-mstdev';
import { expectTypeOf } from 'expect-type';

const acc = incrmstdev(3, 0);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmstdev.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error not a number
acc('1');
// @ts-expect-error not a number
incrmstdev(3, '0');
