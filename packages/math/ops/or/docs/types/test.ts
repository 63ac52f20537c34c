import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import or from '@numlet/math-ops-or';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(or(1, 1)).toEqualTypeOf<boolean>();
expectTypeOf(or(new Float32Array(1), 1)).toEqualTypeOf<BooleanArray>();
expectTypeOf(or([1], [1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(or(x, x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(or(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(or.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
or('1', 1);
