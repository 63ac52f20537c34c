import quantile from '@numlet/stats-base-dists-weibull-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 2, 3)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(quantile.factory(2, 3).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1, 2);
