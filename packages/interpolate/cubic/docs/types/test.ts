import type { NDArray } from '@numlet/base-ndarray';
import cubic from '@numlet/interpolate-cubic';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

const f = cubic([0, 1], [2, 3], { outside: 'clamp' });
expectTypeOf(f(1)).toEqualTypeOf<number>();
expectTypeOf(f([1])).toEqualTypeOf<Float64Array>();
expectTypeOf(f(single)).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf([1, 2].map(f)).toEqualTypeOf<number[]>();
expectTypeOf(f.derivative(new Float32Array(1), { order: 2 })).toEqualTypeOf<Float32Array>();
expectTypeOf([1, 2].map(f.derivative)).toEqualTypeOf<number[]>();
expectTypeOf(f.integral(0, 1)).toEqualTypeOf<number>();
// @ts-expect-error there is no such rule
cubic([0, 1], [2, 3], { outside: 'wrap' });
