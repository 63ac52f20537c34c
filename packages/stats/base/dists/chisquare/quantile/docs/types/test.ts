import quantile from '@numlet/stats-base-dists-chisquare-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 3)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(quantile.factory(3).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1);
