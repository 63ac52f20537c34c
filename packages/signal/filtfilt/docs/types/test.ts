import type { NDArray } from '@numlet/base-ndarray';
import filtfilt from '@numlet/signal-filtfilt';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

expectTypeOf(filtfilt([1], [1, 2])).toEqualTypeOf<Float64Array>();
expectTypeOf(filtfilt([1], new Float32Array(2))).toEqualTypeOf<Float32Array>();
expectTypeOf(filtfilt([1], new Int16Array(2))).toEqualTypeOf<Float64Array>();
expectTypeOf(filtfilt([1], [[1, 2]], { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(filtfilt([1], single)).toEqualTypeOf<NDArray<'float32'>>();
