import lowess from '@numlet/stats-lowess';
import { expectTypeOf } from 'expect-type';

expectTypeOf(lowess([1, 2], new Float32Array(2), { f: 0.5 }).y).toEqualTypeOf<number[]>();

// @ts-expect-error the span is f
lowess([1, 2], [1, 2], { frac: 0.5 });
