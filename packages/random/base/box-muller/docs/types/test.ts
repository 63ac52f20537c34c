import boxMuller from '@numlet/random-base-box-muller';
import { expectTypeOf } from 'expect-type';

expectTypeOf(boxMuller()).toEqualTypeOf<number>();
expectTypeOf(boxMuller.factory({ seed: 1 }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(boxMuller.factory({ prng: Math.random }).state).toEqualTypeOf<Uint32Array | null>();

// @ts-expect-error it has no parameters
boxMuller(0, 1);
