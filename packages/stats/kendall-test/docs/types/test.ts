import kendallTest from '@numlet/stats-kendall-test';
import { expectTypeOf } from 'expect-type';

expectTypeOf(kendallTest([1], [2], { exact: true }).exact).toEqualTypeOf<boolean>();

// @ts-expect-error it needs two samples
kendallTest([1, 2]);
