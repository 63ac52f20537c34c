import cdf from '@numlet/stats-base-dists-f-cdf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(cdf(1, 3, 20)).toEqualTypeOf<number>();
expectTypeOf(cdf.upper).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(cdf.factory(3, 20).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
cdf(1, 3);
