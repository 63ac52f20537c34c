import quantile from '@numlet/stats-base-dists-t-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 10)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(quantile.factory(10).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1);
