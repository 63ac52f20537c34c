import chi2gof from '@numlet/stats-chi2gof';
import { expectTypeOf } from 'expect-type';

expectTypeOf(chi2gof([1, 2], [0.5, 0.5], { simulate: true, seed: 1 }).df).toEqualTypeOf<number | null>();
expectTypeOf(chi2gof([1, 2], 'binomial', 1, 0.5, { alpha: 0.1 }).toJSON().pValue).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
chi2gof([1, 2], 'binomial', 1);
