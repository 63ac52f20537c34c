import chisquare from '@numlet/random-base-chisquare';
import { expectTypeOf } from 'expect-type';

expectTypeOf(chisquare(3)).toEqualTypeOf<number>();
expectTypeOf(chisquare.factory(3, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(chisquare.factory()(3)).toEqualTypeOf<number>();

// @ts-expect-error its parameters are not fixed
chisquare.factory({ seed: 1 })();
