import randu from '@numlet/random-base-randu';
import { expectTypeOf } from 'expect-type';

expectTypeOf(randu()).toEqualTypeOf<number>();
expectTypeOf(randu.factory({ seed: randu.seed }).state).toEqualTypeOf<Uint32Array>();

// @ts-expect-error there is one algorithm
randu.factory({ name: 'mt19937' });
