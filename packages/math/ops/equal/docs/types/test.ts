import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import equal from '@numlet/math-ops-equal';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(equal(1, 1)).toEqualTypeOf<boolean>();
expectTypeOf(equal(new Float32Array(1), 1)).toEqualTypeOf<BooleanArray>();
expectTypeOf(equal([1], [1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(equal(x, x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(equal(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(equal.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
equal('1', 1);
