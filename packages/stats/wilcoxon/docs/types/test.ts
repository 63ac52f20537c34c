import wilcoxon from '@numlet/stats-wilcoxon';
import { expectTypeOf } from 'expect-type';

expectTypeOf(wilcoxon([1, 2], { zeroMethod: 'pratt' }).pValue).toEqualTypeOf<number>();
expectTypeOf(wilcoxon([1, 2], [3, 5], { exact: true }).rejected).toEqualTypeOf<boolean>();

// @ts-expect-error not a way to treat zeros
wilcoxon([1, 2], { zeroMethod: 'drop' });
