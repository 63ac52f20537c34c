import zeros from '@numlet/ndarray-zeros';
import pcorr from '@numlet/stats-pcorr';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pcorr([1, 2], new Float32Array(2))).toEqualTypeOf<number>();
expectTypeOf(pcorr(zeros([2]), [1, null], { skipNaN: true })).toEqualTypeOf<number>();
// @ts-expect-error two vectors are needed
pcorr([1, 2]);
// @ts-expect-error not a vector
pcorr([1, 2], 3);
