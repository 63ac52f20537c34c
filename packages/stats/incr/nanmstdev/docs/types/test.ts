import incrnanmstdev from '@numlet/stats-incr-nanmstdev';
import { expectTypeOf } from 'expect-type';

const acc = incrnanmstdev(3, 0);

expectTypeOf(acc(1)).toEqualTypeOf<number | null>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrnanmstdev.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error not a number
acc('1');
// @ts-expect-error not a number
incrnanmstdev(3, '0');
