import incrmmae from '@numlet/stats-incr-mmae';
import { expectTypeOf } from 'expect-type';

const acc = incrmmae(3);

expectTypeOf(acc(1, 2)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmmae.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error takes no mean
incrmmae(3, 0);
