import type { NDArray } from '@numlet/base-ndarray';
import gamma from '@numlet/math-special-gamma';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(gamma(1)).toEqualTypeOf<number>();
expectTypeOf(gamma(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(gamma(x)).toEqualTypeOf<NDArray<'float64'>>();

// @ts-expect-error not a number or an array
gamma('1');
