import spearmanTest from '@numlet/stats-spearman-test';
import { expectTypeOf } from 'expect-type';

expectTypeOf(spearmanTest([1], [2], { exact: true }).exact).toEqualTypeOf<boolean>();

// @ts-expect-error it needs two samples
spearmanTest([1, 2]);
