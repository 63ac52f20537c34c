import zeros from '@numlet/ndarray-zeros';
import covmat from '@numlet/stats-covmat';
import { expectTypeOf } from 'expect-type';

expectTypeOf(covmat([[1, null]], { skipNaN: true, correction: 0 }).get(0, 1)).toEqualTypeOf<number>();
expectTypeOf(covmat(zeros([2, 2], { dtype: 'float32' })).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error no such option
covmat([[1, 2]], { rowvar: false });
// @ts-expect-error not a matrix
covmat(1);
