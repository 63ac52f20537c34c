import type { NDArray } from '@numlet/base-ndarray';
import acos from '@numlet/math-special-acos';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(acos(1)).toEqualTypeOf<number>();
expectTypeOf(acos(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(acos([1])).toEqualTypeOf<number[]>();
expectTypeOf(acos(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(acos(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(acos.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
acos('1');
// @ts-expect-error not real
acos({ re: 1, im: 1 });
