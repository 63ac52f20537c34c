import uniform from '@numlet/random-base-uniform';
import { expectTypeOf } from 'expect-type';

expectTypeOf(uniform(2, 5)).toEqualTypeOf<number>();
expectTypeOf(uniform.factory(2, 5, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(uniform.factory()(2, 5)).toEqualTypeOf<number>();
expectTypeOf(uniform.factory({ seed: 1 }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(uniform.factory({ prng: uniform.PRNG }).state).toEqualTypeOf<Uint32Array | null>();

// @ts-expect-error its parameters are not fixed
uniform.factory({ seed: 1 })();
// @ts-expect-error a seed is not a string
uniform.factory({ seed: '1' });
