import { Complex128Array } from '@numlet/array-complex128';
import type { NDArray } from '@numlet/base-ndarray';
import conj from '@numlet/math-special-conj';
import { expectTypeOf } from 'expect-type';

declare const z: NDArray<'complex64'>;
expectTypeOf(conj(1)).toEqualTypeOf<number>();
expectTypeOf(conj(z)).toEqualTypeOf<NDArray<'complex64'>>();
expectTypeOf(conj(new Complex128Array(1))).toEqualTypeOf<Complex128Array>();
