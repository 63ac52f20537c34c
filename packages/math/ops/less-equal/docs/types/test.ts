import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import lessEqual from '@numlet/math-ops-less-equal';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(lessEqual(1, 1)).toEqualTypeOf<boolean>();
expectTypeOf(lessEqual(new Float32Array(1), 1)).toEqualTypeOf<BooleanArray>();
expectTypeOf(lessEqual([1], [1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(lessEqual(x, x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(lessEqual(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(lessEqual.assign(1, 1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
lessEqual('1', 1);
// @ts-expect-error not real
lessEqual({ re: 1, im: 1 }, 1);
