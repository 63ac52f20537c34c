import sliceAssign from '@numlet/ndarray-slice-assign';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(sliceAssign(1, zeros([2], { dtype: 'int8' }), 0).data).toEqualTypeOf<Int8Array>();
expectTypeOf(sliceAssign([1], zeros(2), '1:', { strict: true }).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error a string
sliceAssign('1', zeros(2), 0);
