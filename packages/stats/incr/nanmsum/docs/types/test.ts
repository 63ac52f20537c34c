import incrnanmsum from '@numlet/stats-incr-nanmsum';
import { expectTypeOf } from 'expect-type';

const acc = incrnanmsum(3);

expectTypeOf(acc(1)).toEqualTypeOf<number | null>();
expectTypeOf(acc()).toEqualTypeOf<number | null>();
expectTypeOf(incrnanmsum.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc).not.toHaveProperty('merge');

// @ts-expect-error not a number
acc('1');
// @ts-expect-error takes no mean
incrnanmsum(3, 0);
