import allClose from '@numlet/ndarray-all-close';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(allClose(zeros(2), [0, 0], { rtol: 0 })).toEqualTypeOf<boolean>();
// @ts-expect-error no such option
allClose(1, 1, { equal_nan: true });
