import discreteUniform from '@numlet/random-base-discrete-uniform';
import { expectTypeOf } from 'expect-type';

expectTypeOf(discreteUniform(1, 6)).toEqualTypeOf<number>();
expectTypeOf(discreteUniform.factory(1, 6, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(discreteUniform.factory()(1, 6)).toEqualTypeOf<number>();
expectTypeOf(discreteUniform.factory({ seed: 1 }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(discreteUniform.factory({ prng: discreteUniform.PRNG }).state).toEqualTypeOf<Uint32Array | null>();

// @ts-expect-error its parameters are not fixed
discreteUniform.factory({ seed: 1 })();
// @ts-expect-error a seed is not a string
discreteUniform.factory({ seed: '1' });
