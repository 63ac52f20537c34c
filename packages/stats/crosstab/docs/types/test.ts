import crosstab from '@numlet/stats-crosstab';
import { expectTypeOf } from 'expect-type';

const table = crosstab(['a'], [true], { weights: [2] });
expectTypeOf(table.rows).toEqualTypeOf<(string | null)[]>();
expectTypeOf(table.columns).toEqualTypeOf<(boolean | null)[]>();
expectTypeOf(table.counts).toEqualTypeOf<number[][]>();
// @ts-expect-error: it takes two lists of keys
crosstab(['a']);
