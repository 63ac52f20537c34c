import iterUniform from '@numlet/random-iter-uniform';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterUniform(0, 1, { seed: 1, iter: 2 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterUniform(0, 1).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(iterUniform(0, 1, { prng: Math.random }).state).toEqualTypeOf<Uint32Array | null>();

// @ts-expect-error the length is an option
iterUniform(0, 1, 3);
