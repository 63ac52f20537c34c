import incrmpcorr from '@numlet/stats-incr-mpcorr';
import { expectTypeOf } from 'expect-type';

const acc = incrmpcorr(3, 0, 0);

expectTypeOf(acc(1, 2)).toEqualTypeOf<number>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrmpcorr.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error half a pair
acc(1);
// @ts-expect-error only one mean
incrmpcorr(3, 0);
