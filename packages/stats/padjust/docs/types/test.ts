import padjust from '@numlet/stats-padjust';
import { expectTypeOf } from 'expect-type';

expectTypeOf(padjust(new Float64Array(2), 'bh', 5)).toEqualTypeOf<number[]>();

// @ts-expect-error not a method
padjust([0.1], 'fdr');
