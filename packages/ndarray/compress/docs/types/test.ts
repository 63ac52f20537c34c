import compress from '@numlet/ndarray-compress';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(compress(zeros([2], { dtype: 'int8' }), [true, false]).data).toEqualTypeOf<Int8Array>();
expectTypeOf(compress.assign([1], [true], zeros(1), { dim: 0 }).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error a scalar mask
compress([1], true);
