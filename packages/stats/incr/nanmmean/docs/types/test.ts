import incrnanmmean from '@numlet/stats-incr-nanmmean';
import { expectTypeOf } from 'expect-type';

const acc = incrnanmmean(3);

expectTypeOf(acc(1)).toEqualTypeOf<number | null>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrnanmmean.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error not a number
acc('1');
// @ts-expect-error takes no mean
incrnanmmean(3, 0);
