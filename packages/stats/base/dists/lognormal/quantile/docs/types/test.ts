import quantile from '@numlet/stats-base-dists-lognormal-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 0, 1)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(quantile.factory(0, 1).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1, 0);
