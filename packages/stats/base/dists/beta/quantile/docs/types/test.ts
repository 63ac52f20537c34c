import quantile from '@numlet/stats-base-dists-beta-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 2, 50)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(quantile.factory(2, 50).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1, 2);
