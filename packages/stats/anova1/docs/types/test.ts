import anova1 from '@numlet/stats-anova1';
import { expectTypeOf } from 'expect-type';

const result = anova1([1, 2, 3], ['a', 'a', 'b']);
expectTypeOf(result.means.a.SD).toEqualTypeOf<number>();
expectTypeOf(result.treatment.ms).toEqualTypeOf<number>();
expectTypeOf(anova1([[1, 2], new Float64Array(2)], { alpha: 0.1 }).pValue).toEqualTypeOf<number>();
expectTypeOf(anova1([1, 2], { keys: ['a', 'b'], codes: Int32Array.of(0, 1) }).pValue).toEqualTypeOf<number>();

// @ts-expect-error it has no sides
anova1([1, 2, 3], [1, 1, 2], { alternative: 'less' });
