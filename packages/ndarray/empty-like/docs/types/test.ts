import emptyLike from '@numlet/ndarray-empty-like';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(emptyLike(zeros(1, { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
expectTypeOf(emptyLike(zeros(1), { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
// @ts-expect-error not an array
emptyLike(1);
