import quantile from '@numlet/stats-base-dists-gamma-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 3, 2)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(quantile.factory(3, 2).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1, 3);
