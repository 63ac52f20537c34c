import binomial from '@numlet/random-base-binomial';
import { expectTypeOf } from 'expect-type';

expectTypeOf(binomial(20, 0.3)).toEqualTypeOf<number>();
expectTypeOf(binomial.factory(20, 0.3, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(binomial.factory()(20, 0.3)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
binomial.factory({ seed: 1 })();
