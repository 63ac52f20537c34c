import pmf from '@numlet/stats-base-dists-poisson-pmf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pmf(1, 4)).toEqualTypeOf<number>();
expectTypeOf(pmf.log).parameters.toEqualTypeOf<[number, number]>();
expectTypeOf(pmf.factory(4).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pmf(1);
