import bernoulli from '@numlet/random-base-bernoulli';
import { expectTypeOf } from 'expect-type';

expectTypeOf(bernoulli(0.5)).toEqualTypeOf<number>();
expectTypeOf(bernoulli.factory(0.5, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(bernoulli.factory()(0.5)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
bernoulli.factory({ seed: 1 })();
