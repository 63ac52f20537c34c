import kruskalTest from '@numlet/stats-kruskal-test';
import { expectTypeOf } from 'expect-type';

expectTypeOf(kruskalTest([1], [2], new Float64Array(2)).df).toEqualTypeOf<number>();
expectTypeOf(kruskalTest([1], [2], { alpha: 0.1 }).rejected).toEqualTypeOf<boolean>();
expectTypeOf(kruskalTest([1, 2], { groups: ['a', 'b'] }).pValue).toEqualTypeOf<number>();
expectTypeOf(kruskalTest(...([[1], [2]] as number[][])).pValue).toEqualTypeOf<number>();
expectTypeOf(kruskalTest([[1, 2], new Float64Array(2)], { alpha: 0.1 }).pValue).toEqualTypeOf<number>();
expectTypeOf(kruskalTest([1, 2], { keys: ['a', 'b'], codes: Int32Array.of(0, 1) }).pValue).toEqualTypeOf<number>();

// @ts-expect-error a sample is not a number
kruskalTest(1, 2);
