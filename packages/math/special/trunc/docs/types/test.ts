import type { NDArray } from '@numlet/base-ndarray';
import trunc from '@numlet/math-special-trunc';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(trunc(1)).toEqualTypeOf<number>();
expectTypeOf(trunc(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(trunc([1])).toEqualTypeOf<number[]>();
expectTypeOf(trunc(x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(trunc(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(trunc.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
trunc('1');
// @ts-expect-error not real
trunc({ re: 1, im: 1 });
