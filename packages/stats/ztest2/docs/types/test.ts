import ztest2 from '@numlet/stats-ztest2';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ztest2([1], [2], 1, 1).ci).toEqualTypeOf<[number, number]>();

// @ts-expect-error it needs both deviations
ztest2([1], [2], 1);
