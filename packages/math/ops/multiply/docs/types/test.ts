import type { NDArray } from '@numlet/base-ndarray';
import multiply from '@numlet/math-ops-multiply';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int32'>;

expectTypeOf(multiply(x, x)).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(multiply(new Int8Array(1), new Uint8Array(1))).toEqualTypeOf<Int16Array>();
expectTypeOf(multiply.assign(x, 1, x)).toEqualTypeOf(x);
expectTypeOf(multiply.backend).toEqualTypeOf<'avx2' | 'baseline' | 'js'>();

// @ts-expect-error not an operand
multiply(x, '1');
