import countTruthy from '@numlet/ndarray-count-truthy';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(countTruthy(zeros(2)).data).toEqualTypeOf<Int32Array>();
expectTypeOf(countTruthy(zeros(2), { dtype: 'float64' }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(countTruthy([true])).toEqualTypeOf<number>();
expectTypeOf(countTruthy([[1]], { dim: 0 }).data).toEqualTypeOf<Int32Array>();
