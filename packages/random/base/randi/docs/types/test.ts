import randi from '@numlet/random-base-randi';
import { expectTypeOf } from 'expect-type';

expectTypeOf(randi()).toEqualTypeOf<number>();
expectTypeOf(randi.factory({ seed: 1 }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(randi.factory({ name: 'minstd' }).state).toEqualTypeOf<Int32Array>();

// @ts-expect-error there is no such algorithm
randi.factory({ name: 'pcg64' });
