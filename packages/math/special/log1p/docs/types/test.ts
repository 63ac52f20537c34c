import type { NDArray } from '@numlet/base-ndarray';
import log1p from '@numlet/math-special-log1p';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(log1p(1)).toEqualTypeOf<number>();
expectTypeOf(log1p(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(log1p([1])).toEqualTypeOf<number[]>();
expectTypeOf(log1p(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(log1p(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(log1p.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
log1p('1');
// @ts-expect-error not real
log1p({ re: 1, im: 1 });
