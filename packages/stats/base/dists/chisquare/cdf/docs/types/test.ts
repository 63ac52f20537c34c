import cdf from '@numlet/stats-base-dists-chisquare-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 3)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(cdf.factory(3).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1);
