import quantile from '@numlet/stats-base-dists-hypergeometric-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 500, 100, 60)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number, number, number]>();
expectTypeOf(quantile.factory(500, 100, 60).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1, 500, 100);
