import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import and from '@numlet/math-ops-and';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(and(1, 1)).toEqualTypeOf<boolean>();
expectTypeOf(and(new Float32Array(1), 1)).toEqualTypeOf<BooleanArray>();
expectTypeOf(and([1], [1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(and(x, x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(and(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(and.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
and('1', 1);
