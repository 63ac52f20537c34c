import pmf from '@numlet/stats-base-dists-hypergeometric-pmf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pmf(1, 500, 100, 60)).toEqualTypeOf<number>();
expectTypeOf(pmf.log).parameters.toEqualTypeOf<[number, number, number, number]>();
expectTypeOf(pmf.factory(500, 100, 60).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pmf(1, 500, 100);
