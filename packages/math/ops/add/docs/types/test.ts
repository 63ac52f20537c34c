import type { NDArray } from '@numlet/base-ndarray';
import add from '@numlet/math-ops-add';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int32'>;

expectTypeOf(add(x, x)).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(add(new Int8Array(1), new Uint8Array(1))).toEqualTypeOf<Int16Array>();
expectTypeOf(add.assign(x, 1, x)).toEqualTypeOf(x);
expectTypeOf(add.backend).toEqualTypeOf<'avx2' | 'baseline' | 'js'>();

// @ts-expect-error not an operand
add(x, '1');
