import shapiroTest from '@numlet/stats-shapiro-test';
import { expectTypeOf } from 'expect-type';

expectTypeOf(shapiroTest([1, 2, 4]).pValue).toEqualTypeOf<number>();

// @ts-expect-error it has no sides
shapiroTest([1, 2, 4], { alternative: 'less' });
