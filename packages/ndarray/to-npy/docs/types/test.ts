import toNpy from '@numlet/ndarray-to-npy';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(toNpy(zeros(2), { version: 2 })).toEqualTypeOf<Uint8Array>();
// @ts-expect-error no such version
toNpy([1], { version: 4 });
