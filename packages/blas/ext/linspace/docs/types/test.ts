import linspace from '@numlet/blas-ext-linspace';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(linspace(3, 0, 1).data).toEqualTypeOf<Float64Array>();
expectTypeOf(linspace(3, 0, 1, false, { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(linspace(3, 0, { re: 1, im: 1 }).dtype).toEqualTypeOf<'complex128'>();
const single = zeros([], { dtype: 'float32' });
expectTypeOf(linspace(3, single, single).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(linspace.assign(zeros(3), 0, 1, { dims: [0] }).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error not a float
linspace(3, 0, 1, { dtype: 'int8' });
