import incrskewness from '@numlet/stats-incr-skewness';
import { expectTypeOf } from 'expect-type';

const acc = incrskewness();

expectTypeOf(acc(1)).toEqualTypeOf<number | null>();
expectTypeOf(incrskewness.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error not a number
acc('1');
// @ts-expect-error it takes no known mean
incrskewness(0);
