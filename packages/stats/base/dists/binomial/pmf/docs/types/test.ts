import pmf from '@numlet/stats-base-dists-binomial-pmf';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pmf(1, 100, 0.3)).toEqualTypeOf<number>();
expectTypeOf(pmf.log).parameters.toEqualTypeOf<[number, number, number]>();
expectTypeOf(pmf.factory(100, 0.3).log(1)).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
pmf(1, 100);
