import copy from '@numlet/ndarray-copy';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(copy(zeros(1, { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
expectTypeOf(copy(zeros(1), { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
