import zeros from '@numlet/ndarray-zeros';
import pcorrmat from '@numlet/stats-pcorrmat';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pcorrmat([[1, null]], { skipNaN: true, correction: 0 }).get(0, 1)).toEqualTypeOf<number>();
expectTypeOf(pcorrmat(zeros([2, 2], { dtype: 'float32' })).data).toEqualTypeOf<Float64Array>();
// @ts-expect-error no such option
pcorrmat([[1, 2]], { rowvar: false });
// @ts-expect-error not a matrix
pcorrmat(1);
