import cdf from '@numlet/stats-base-dists-poisson-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 4)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(cdf.factory(4).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1);
