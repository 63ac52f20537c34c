import incrmmean from '@numlet/stats-incr-mmean';
import { expectTypeOf } from 'expect-type';

const acc = incrmmean(3);

expectTypeOf(acc(1)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmmean.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error not a number
acc('1');
// @ts-expect-error takes no mean
incrmmean(3, 0);
