import quantile from '@numlet/stats-base-dists-f-quantile';
import { expectTypeOf } from 'expect-type';

expectTypeOf(quantile(1, 3, 20)).toEqualTypeOf<number>();
expectTypeOf(quantile.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(quantile.factory(3, 20).upper(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
quantile(1, 3);
