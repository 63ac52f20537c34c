import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import greaterEqual from '@numlet/math-ops-greater-equal';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(greaterEqual(1, 1)).toEqualTypeOf<boolean>();
expectTypeOf(greaterEqual(new Float32Array(1), 1)).toEqualTypeOf<BooleanArray>();
expectTypeOf(greaterEqual([1], [1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(greaterEqual(x, x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(greaterEqual(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(greaterEqual.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
greaterEqual('1', 1);
// @ts-expect-error not real
greaterEqual({ re: 1, im: 1 }, 1);
