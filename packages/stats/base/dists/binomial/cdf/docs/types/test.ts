import cdf from '@numlet/stats-base-dists-binomial-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 100, 0.3)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(cdf.factory(100, 0.3).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1, 100);
