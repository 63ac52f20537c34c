import fromNpy from '@numlet/ndarray-from-npy';
import { expectTypeOf } from 'expect-type';

const x = fromNpy(new ArrayBuffer(0));
expectTypeOf(fromNpy(new Uint8Array()).shape).toEqualTypeOf<number[]>();
expectTypeOf<'float32'>().toExtend<typeof x.dtype>();
expectTypeOf<'generic'>().not.toExtend<typeof x.dtype>();
// @ts-expect-error a path
fromNpy('x.npy');
