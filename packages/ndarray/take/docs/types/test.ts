import take from '@numlet/ndarray-take';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(take(zeros([2], { dtype: 'int8' }), [0]).data).toEqualTypeOf<Int8Array>();
expectTypeOf(take([[1]], 0, { dim: 1 }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(take.assign([1], [0], zeros(1)).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error no such option
take([1], [0], { axis: 0 });
