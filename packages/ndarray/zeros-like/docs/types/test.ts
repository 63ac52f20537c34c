import zeros from '@numlet/ndarray-zeros';
import zerosLike from '@numlet/ndarray-zeros-like';
import { expectTypeOf } from 'expect-type';

expectTypeOf(zerosLike(zeros(1, { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
expectTypeOf(zerosLike(zeros(1), { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
// @ts-expect-error not an array
zerosLike(1);
