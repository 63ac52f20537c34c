import diag from '@numlet/ndarray-diag';
import { expectTypeOf } from 'expect-type';

expectTypeOf(diag([1, 2]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(diag(new Float32Array(2), { k: 1 }).dtype).toEqualTypeOf<'float32'>();
// @ts-expect-error: k is an option
diag([1], 1);
