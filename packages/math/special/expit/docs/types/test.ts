import type { NDArray } from '@numlet/base-ndarray';
import expit from '@numlet/math-special-expit';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(expit(1)).toEqualTypeOf<number>();
expectTypeOf(expit(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(expit([1])).toEqualTypeOf<number[]>();
expectTypeOf(expit(x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(expit(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(expit.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
expit('1');
// @ts-expect-error not real
expit({ re: 1, im: 1 });
