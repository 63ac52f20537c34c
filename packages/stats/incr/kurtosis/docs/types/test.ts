import incrkurtosis from '@numlet/stats-incr-kurtosis';
import { expectTypeOf } from 'expect-type';

const acc = incrkurtosis();

expectTypeOf(acc(1)).toEqualTypeOf<number | null>();
expectTypeOf(incrkurtosis.fromJSON(acc.toJSON())).toEqualTypeOf(acc);
expectTypeOf(acc.merge(acc).merge(acc.toJSON())).toEqualTypeOf(acc);

// @ts-expect-error not a number
acc('1');
// @ts-expect-error it takes no known mean
incrkurtosis(0);
