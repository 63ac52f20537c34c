import type { NDArray } from '@numlet/base-ndarray';
import signum from '@numlet/math-special-signum';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(signum(1)).toEqualTypeOf<number>();
expectTypeOf(signum(new Float32Array(1))).toEqualTypeOf<Float32Array>();
expectTypeOf(signum([1])).toEqualTypeOf<number[]>();
expectTypeOf(signum(x)).toEqualTypeOf<NDArray<'int16'>>();
expectTypeOf(signum(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(signum.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
signum('1');
// @ts-expect-error not real
signum({ re: 1, im: 1 });
