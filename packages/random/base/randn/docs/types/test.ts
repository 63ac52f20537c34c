import randn from '@numlet/random-base-randn';
import { expectTypeOf } from 'expect-type';

expectTypeOf(randn()).toEqualTypeOf<number>();
expectTypeOf(randn.factory({ seed: 1 }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(randn.factory({ prng: Math.random }).state).toEqualTypeOf<Uint32Array | null>();

// @ts-expect-error it has no parameters
randn(0, 1);
