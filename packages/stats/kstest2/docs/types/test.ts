import kstest2 from '@numlet/stats-kstest2';
import { expectTypeOf } from 'expect-type';

expectTypeOf(kstest2([1], [2], { exact: false }).pValue).toEqualTypeOf<number>();

// @ts-expect-error a distribution is for kstest
kstest2([1, 2], () => 0);
