import type { NDArray } from '@numlet/base-ndarray';
import ceil from '@numlet/math-special-ceil';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(ceil(1)).toEqualTypeOf<number>();
expectTypeOf(ceil(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(ceil([1])).toEqualTypeOf<number[]>();
expectTypeOf(ceil(x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(ceil(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(ceil.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
ceil('1');
// @ts-expect-error not real
ceil({ re: 1, im: 1 });
