import bartlettTest from '@numlet/stats-bartlett-test';
import { expectTypeOf } from 'expect-type';

expectTypeOf(bartlettTest([1, 2], [3, 5], { alpha: 0.1 }).pValue).toEqualTypeOf<number>();
expectTypeOf(bartlettTest([[1, 2], new Float64Array(2)]).pValue).toEqualTypeOf<number>();
expectTypeOf(bartlettTest([1, 2], { groups: ['a', 'b'] }).pValue).toEqualTypeOf<number>();
expectTypeOf(bartlettTest([1, 2], { keys: ['a', 'b'], codes: Int32Array.of(0, 1) }).pValue).toEqualTypeOf<number>();

// @ts-expect-error a sample is not a number
bartlettTest(1, 2);
