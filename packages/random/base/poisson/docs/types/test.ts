import poisson from '@numlet/random-base-poisson';
import { expectTypeOf } from 'expect-type';

expectTypeOf(poisson(4)).toEqualTypeOf<number>();
expectTypeOf(poisson.factory(4, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(poisson.factory()(4)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
poisson.factory({ seed: 1 })();
