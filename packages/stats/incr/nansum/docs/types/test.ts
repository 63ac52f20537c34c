import incrnansum from '@numlet/stats-incr-nansum';
import { expectTypeOf } from 'expect-type';

const acc = incrnansum();

expectTypeOf(acc(1)).toEqualTypeOf<number | null>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrnansum.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error not a number
acc('1');
// @ts-expect-error takes no mean
incrnansum(0);
