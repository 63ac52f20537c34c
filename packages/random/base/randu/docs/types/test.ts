import randu from '@numlet/random-base-randu';
import { expectTypeOf } from 'expect-type';

expectTypeOf(randu()).toEqualTypeOf<number>();
expectTypeOf(randu.factory({ seed: randu.seed }).state).toEqualTypeOf<Uint32Array>();
expectTypeOf(randu.factory({ name: 'minstd' }).state).toEqualTypeOf<Int32Array>();

// @ts-expect-error there is no such algorithm
randu.factory({ name: 'pcg64' });
