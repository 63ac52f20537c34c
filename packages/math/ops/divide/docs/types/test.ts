import type { NDArray } from '@numlet/base-ndarray';
import divide from '@numlet/math-ops-divide';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int32'>;

expectTypeOf(divide(x, x)).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(divide(new Int8Array(1), new Uint8Array(1))).toEqualTypeOf<Float64Array>();
expectTypeOf(divide.assign(x, 1, x)).toEqualTypeOf(x);
expectTypeOf(divide.backend).toEqualTypeOf<'avx2' | 'baseline' | 'js'>();

// @ts-expect-error not an operand
divide(x, '1');
