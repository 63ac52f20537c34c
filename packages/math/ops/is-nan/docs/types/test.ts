import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
// biome-ignore lint/suspicious/noShadowRestrictedNames: for a number it does what the global does
import isNaN from '@numlet/math-ops-is-nan';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(isNaN(1)).toEqualTypeOf<boolean>();
expectTypeOf(isNaN(new Float32Array(1))).toEqualTypeOf<BooleanArray>();
expectTypeOf(isNaN([1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(isNaN(x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(isNaN(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(isNaN.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
isNaN('1');
