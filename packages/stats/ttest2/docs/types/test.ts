import ttest2 from '@numlet/stats-ttest2';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ttest2([1, 2], [3, 4], { variance: 'equal' }).xmean).toEqualTypeOf<number>();

// @ts-expect-error it takes two samples
ttest2([1, 2]);
