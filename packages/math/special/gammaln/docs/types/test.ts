import type { NDArray } from '@numlet/base-ndarray';
import gammaln from '@numlet/math-special-gammaln';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(gammaln(1)).toEqualTypeOf<number>();
expectTypeOf(gammaln(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(gammaln(x)).toEqualTypeOf<NDArray<'float64'>>();

// @ts-expect-error not a number or an array
gammaln('1');
