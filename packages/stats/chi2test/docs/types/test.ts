import chi2test from '@numlet/stats-chi2test';
import { expectTypeOf } from 'expect-type';

const result = chi2test([[1, 2], new Int32Array(2)], { correct: false });
expectTypeOf(result.expected.get(0, 0)).toEqualTypeOf<number>();
expectTypeOf(result.toJSON().expected).toEqualTypeOf<number[][]>();

// @ts-expect-error a table has rows
chi2test([1, 2]);
