import kstest from '@numlet/stats-kstest';
import { expectTypeOf } from 'expect-type';

expectTypeOf(kstest([1, 2], 'normal', 0, 1, { alternative: 'less' }).pValue).toEqualTypeOf<number>();
expectTypeOf(kstest([1, 2], (x) => x / 2).pValue).toEqualTypeOf<number>();
expectTypeOf(kstest([1, 2], (x) => x / 2, { alpha: 0.1 }).pValue).toEqualTypeOf<number>();
expectTypeOf(kstest([1, 2], (x: number, width: number) => x / width, 2).pValue).toEqualTypeOf<number>();

// @ts-expect-error a parameter is missing
kstest([1, 2], 'normal', 0);
