import vartest from '@numlet/stats-vartest';
import { expectTypeOf } from 'expect-type';

expectTypeOf(vartest([1, 2], [2, 4], { ratio: 2 }).ci).toEqualTypeOf<[number, number]>();

// @ts-expect-error it needs two samples
vartest([1, 2]);
