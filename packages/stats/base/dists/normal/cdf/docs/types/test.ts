import cdf from '@numlet/stats-base-dists-normal-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 0, 1)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(cdf.factory(0, 1).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1, 0);
