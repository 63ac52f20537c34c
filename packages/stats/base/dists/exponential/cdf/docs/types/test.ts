import cdf from '@numlet/stats-base-dists-exponential-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 2)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(cdf.factory(2).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1);
