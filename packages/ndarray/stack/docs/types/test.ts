import stack from '@numlet/ndarray-stack';
import { expectTypeOf } from 'expect-type';

expectTypeOf(stack([new Float32Array(1), new Float32Array(1)], { dim: 1 }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(stack([[1], [2]], { dtype: 'int8' }).data).toEqualTypeOf<Int8Array>();
// @ts-expect-error scalars
stack([1, 2]);
