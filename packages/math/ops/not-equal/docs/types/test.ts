import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import notEqual from '@numlet/math-ops-not-equal';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(notEqual(1, 1)).toEqualTypeOf<boolean>();
expectTypeOf(notEqual(new Float32Array(1), 1)).toEqualTypeOf<BooleanArray>();
expectTypeOf(notEqual([1], [1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(notEqual(x, x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(notEqual(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(notEqual.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
notEqual('1', 1);
