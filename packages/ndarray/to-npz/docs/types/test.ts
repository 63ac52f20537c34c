import toNpz from '@numlet/ndarray-to-npz';
import { expectTypeOf } from 'expect-type';

expectTypeOf(toNpz({ x: [1], y: new Float32Array(2) }, { compress: true })).toEqualTypeOf<Promise<Uint8Array>>();
// @ts-expect-error: a number is no array
toNpz({ x: 1 });
