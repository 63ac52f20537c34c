import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
import less from '@numlet/math-ops-less';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(less(1, 1)).toEqualTypeOf<boolean>();
expectTypeOf(less(new Float32Array(1), 1)).toEqualTypeOf<BooleanArray>();
expectTypeOf(less([1], [1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(less(x, x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(less(x, x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(less.assign(1, 1, x)).toEqualTypeOf(x);
expectTypeOf(less([1], 1, { dtype: 'generic' })).toEqualTypeOf<boolean[]>();

// @ts-expect-error not a number or an array
less('1', 1);
// @ts-expect-error not real
less({ re: 1, im: 1 }, 1);
