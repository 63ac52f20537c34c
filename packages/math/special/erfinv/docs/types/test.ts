import type { NDArray } from '@numlet/base-ndarray';
import erfinv from '@numlet/math-special-erfinv';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(erfinv(1)).toEqualTypeOf<number>();
expectTypeOf(erfinv(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(erfinv(x)).toEqualTypeOf<NDArray<'float64'>>();

// @ts-expect-error not a number or an array
erfinv('1');
