import cdf from '@numlet/stats-base-dists-hypergeometric-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 500, 100, 60)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number, number, number]>();
expectTypeOf(cdf.factory(500, 100, 60).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1, 500, 100);
