import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import not from '@numlet/math-ops-not';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(not(1)).toEqualTypeOf<boolean>();
expectTypeOf(not(new Float32Array(1))).toEqualTypeOf<BooleanArray>();
expectTypeOf(not([1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(not(x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(not(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(not.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
not('1');
