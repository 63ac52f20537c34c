import ztest from '@numlet/stats-ztest';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ztest([1], 2, { mu: 1 }).ci).toEqualTypeOf<[number, number]>();

// @ts-expect-error it needs sigma
ztest([1, 2]);
