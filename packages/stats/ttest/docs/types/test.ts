import ttest from '@numlet/stats-ttest';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ttest([1, 2], { mu: 1 }).ci).toEqualTypeOf<[number, number]>();
expectTypeOf(ttest([1, 2], new Float32Array(2)).print({ digits: 2 })).toEqualTypeOf<string>();

// @ts-expect-error not an alternative
ttest([1, 2], { alternative: 'both' });
// @ts-expect-error a sample holds numbers
ttest(['1', '2']);
