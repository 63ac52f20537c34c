import type { NDArray } from '@numlet/base-ndarray';
import fillGaps from '@numlet/interpolate-fill-gaps';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

expectTypeOf(fillGaps([1, null, 3], { x: [0, 1, 4] })).toEqualTypeOf<Float64Array>();
expectTypeOf(fillGaps(single, { method: 'next', dim: 0 })).toEqualTypeOf<NDArray<'float32'>>();
// @ts-expect-error the method is previous
fillGaps([1], { method: 'ffill' });
