import improvedZiggurat from '@numlet/random-base-improved-ziggurat';
import { expectTypeOf } from 'expect-type';

expectTypeOf(improvedZiggurat()).toEqualTypeOf<number>();
expectTypeOf(improvedZiggurat.factory({ seed: 1 }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(improvedZiggurat.factory({ prng: Math.random }).state).toEqualTypeOf<Uint32Array | null>();

// @ts-expect-error it has no parameters
improvedZiggurat(0, 1);
