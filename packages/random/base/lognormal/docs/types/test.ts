import lognormal from '@numlet/random-base-lognormal';
import { expectTypeOf } from 'expect-type';

expectTypeOf(lognormal(1, 0.5)).toEqualTypeOf<number>();
expectTypeOf(lognormal.factory(1, 0.5, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(lognormal.factory()(1, 0.5)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
lognormal.factory({ seed: 1 })();
