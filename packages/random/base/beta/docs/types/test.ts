import beta from '@numlet/random-base-beta';
import { expectTypeOf } from 'expect-type';

expectTypeOf(beta(2, 5)).toEqualTypeOf<number>();
expectTypeOf(beta.factory(2, 5, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(beta.factory()(2, 5)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
beta.factory({ seed: 1 })();
