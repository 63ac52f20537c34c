import binomialTest from '@numlet/stats-binomial-test';
import { expectTypeOf } from 'expect-type';

expectTypeOf(binomialTest(3, 10, { p: 0.2 }).ci).toEqualTypeOf<[number, number]>();
expectTypeOf(binomialTest([3, 7], { alternative: 'less' }).pValue).toEqualTypeOf<number>();

// @ts-expect-error a count needs its trials
binomialTest(3);
