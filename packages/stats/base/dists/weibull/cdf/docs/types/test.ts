import cdf from '@numlet/stats-base-dists-weibull-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 2, 3)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(cdf.factory(2, 3).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1, 2);
