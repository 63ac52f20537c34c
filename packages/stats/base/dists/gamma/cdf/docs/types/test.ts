import cdf from '@numlet/stats-base-dists-gamma-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 3, 2)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(cdf.factory(3, 2).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1, 3);
