import BooleanArray from '@numlet/array-bool';
import gcusome from '@numlet/blas-ext-base-gcusome';
import { expectTypeOf } from 'expect-type';

const flags: boolean[] = [false, false];

expectTypeOf(gcusome(2, 1, ['a', 0], 1, flags, 1)).toEqualTypeOf<boolean[]>();
expectTypeOf(gcusome.ndarray(2, 1, new Uint8Array(2), 1, 0, new BooleanArray(2), 1, 0)).toEqualTypeOf<BooleanArray>();

// @ts-expect-error not an array
gcusome(2, 1, 5, 1, flags, 1);
