import type { NDArray } from '@numlet/base-ndarray';
import savgol from '@numlet/signal-savgol';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

expectTypeOf(savgol([1, 2, 3], 3, 1)).toEqualTypeOf<Float64Array>();
expectTypeOf(savgol(single, 3, 1, { derivative: 1 })).toEqualTypeOf<NDArray<'float32'>>();
