import exponential from '@numlet/random-base-exponential';
import { expectTypeOf } from 'expect-type';

expectTypeOf(exponential(2)).toEqualTypeOf<number>();
expectTypeOf(exponential.factory(2, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(exponential.factory()(2)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
exponential.factory({ seed: 1 })();
