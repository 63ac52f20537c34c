import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import greater from '@numlet/math-ops-greater';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(greater(1, 1)).toEqualTypeOf<boolean>();
expectTypeOf(greater(new Float32Array(1), 1)).toEqualTypeOf<BooleanArray>();
expectTypeOf(greater([1], [1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(greater(x, x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(greater(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(greater.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
greater('1', 1);
// @ts-expect-error not real
greater({ re: 1, im: 1 }, 1);
