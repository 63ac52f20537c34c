import iterRandu from '@numlet/random-iter-randu';
import { expectTypeOf } from 'expect-type';

expectTypeOf([...iterRandu({ seed: 1, iter: 2 })]).toEqualTypeOf<number[]>();
expectTypeOf(iterRandu().state).toEqualTypeOf<Uint32Array>();

// @ts-expect-error the length is an option
iterRandu(3);
