import normal from '@numlet/random-base-normal';
import { expectTypeOf } from 'expect-type';

expectTypeOf(normal(100, 15)).toEqualTypeOf<number>();
expectTypeOf(normal.factory(100, 15, { seed: 1 })()).toEqualTypeOf<number>();
expectTypeOf(normal.factory()(100, 15)).toEqualTypeOf<number>();
expectTypeOf(normal.factory({ seed: 1 }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(normal.factory({ prng: normal.PRNG }).state).toEqualTypeOf<Uint32Array | null>();

// @ts-expect-error its parameters are not fixed
normal.factory({ seed: 1 })();
// @ts-expect-error a seed is not a string
normal.factory({ seed: '1' });
