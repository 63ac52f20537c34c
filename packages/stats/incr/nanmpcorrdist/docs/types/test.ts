import incrnanmpcorrdist from '@numlet/stats-incr-nanmpcorrdist';
import { expectTypeOf } from 'expect-type';

const acc = incrnanmpcorrdist(3, 0, 0);

expectTypeOf(acc(1, 2)).toEqualTypeOf<number | null>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrnanmpcorrdist.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error only one mean
incrnanmpcorrdist(3, 0);
