import type { NDArray } from '@numlet/base-ndarray';
import subtract from '@numlet/math-ops-subtract';
import { expectTypeOf } from 'expect-type';

declare const x: NDArray<'int32'>;

expectTypeOf(subtract(x, x)).toEqualTypeOf<NDArray<'int32'>>();
expectTypeOf(subtract(new Int8Array(1), new Uint8Array(1))).toEqualTypeOf<Int16Array>();
expectTypeOf(subtract.assign(x, 1, x)).toEqualTypeOf(x);
expectTypeOf(subtract.backend).toEqualTypeOf<'avx2' | 'baseline' | 'js'>();

// @ts-expect-error not an operand
subtract(x, '1');
