import pcorrtest from '@numlet/stats-pcorrtest';
import { expectTypeOf } from 'expect-type';

expectTypeOf(pcorrtest([1, 2, 3, 4], new Float64Array(4), { rho: 0.5 }).pcorr).toEqualTypeOf<number>();

// @ts-expect-error it takes two samples
pcorrtest([1, 2, 3, 4]);
