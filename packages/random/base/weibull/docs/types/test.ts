import weibull from '@numlet/random-base-weibull';
import { expectTypeOf } from 'expect-type';

expectTypeOf(weibull(1.5, 10)).toEqualTypeOf<number>();
expectTypeOf(weibull.factory(1.5, 10, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(weibull.factory()(1.5, 10)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
weibull.factory({ seed: 1 })();
