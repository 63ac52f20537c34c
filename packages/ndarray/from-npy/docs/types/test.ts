import fromNpy from '@numlet/ndarray-from-npy';
import { expectTypeOf } from 'expect-type';

const x = fromNpy(new ArrayBuffer(0));
expectTypeOf(fromNpy(new Uint8Array()).shape).toEqualTypeOf<number[]>();
expectTypeOf<'float32'>().toExtend<typeof x.dtype>();
expectTypeOf<'generic'>().not.toExtend<typeof x.dtype>();
// @ts-expect-error a path
fromNpy('x.npy');
expectTypeOf(fromNpy<'generic'>(new Uint8Array()).dtype).toEqualTypeOf<'generic'>();
const ids = fromNpy(new Uint8Array(), { int64: 'bigint' });
expectTypeOf<'generic'>().toExtend<typeof ids.dtype>();
expectTypeOf([new Uint8Array()].map(fromNpy)[0].shape).toEqualTypeOf<number[]>();
