import type { BooleanArray } from '@numlet/array-bool';
import type { NDArray } from '@numlet/base-ndarray';
// biome-ignore lint/suspicious/noShadowRestrictedNames: for a number it does what the global does
import isFinite from '@numlet/math-ops-is-finite';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int16'>;

expectTypeOf(isFinite(1)).toEqualTypeOf<boolean>();
expectTypeOf(isFinite(new Float32Array(1))).toEqualTypeOf<BooleanArray>();
expectTypeOf(isFinite([1])).toEqualTypeOf<BooleanArray>();
expectTypeOf(isFinite(x)).toEqualTypeOf<NDArray<'bool'>>();
expectTypeOf(isFinite(x, { dtype: 'uint8' })).toEqualTypeOf<NDArray<'uint8'>>();
expectTypeOf(isFinite.assign(1, x)).toEqualTypeOf(x);

// @ts-expect-error not a number or an array
isFinite('1');
