import incrmpcorrdist from '@numlet/stats-incr-mpcorrdist';
import { expectTypeOf } from 'expect-type';

const acc = incrmpcorrdist(3, 0, 0);

expectTypeOf(acc(1, 2)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmpcorrdist.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error only one mean
incrmpcorrdist(3, 0);
