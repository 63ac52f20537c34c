import gamma from '@numlet/random-base-gamma';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gamma(2, 5)).toEqualTypeOf<number>();
expectTypeOf(gamma.factory(2, 5, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(gamma.factory()(2, 5)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
gamma.factory({ seed: 1 })();
