import quantile from '@numlet/stats-base-dists-poisson-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 4)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(quantile.factory(4).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1);
