import zeroTo from '@numlet/blas-ext-zero-to';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(zeroTo(3).data).toEqualTypeOf<Float64Array>();
expectTypeOf(zeroTo([3], { dtype: 'int8', dims: [0] }).data).toEqualTypeOf<Int8Array>();
expectTypeOf(zeroTo.assign(zeros(1, { dtype: 'float32' })).data).toEqualTypeOf<Float32Array>();
// @ts-expect-error not numeric
zeroTo(3, { dtype: 'bool' });
