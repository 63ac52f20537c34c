import fromNpz from '@numlet/ndarray-from-npz';
import { expectTypeOf } from 'expect-type';

fromNpz(new Uint8Array()).then(({ x }) => expectTypeOf(x.shape).toEqualTypeOf<number[]>());
fromNpz<'float64'>(new ArrayBuffer(0), { maxBytes: 9 }).then(({ x }) => expectTypeOf(x.get(0)).toEqualTypeOf<number>());
// @ts-expect-error: a path
fromNpz('x.npz');
