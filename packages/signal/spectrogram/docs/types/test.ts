import type { NDArray } from '@numlet/base-ndarray';
import spectrogram from '@numlet/signal-spectrogram';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

expectTypeOf(spectrogram([1, 2], { rate: 2 }).times).toEqualTypeOf<Float64Array>();
expectTypeOf(spectrogram([1, 2]).power).toEqualTypeOf<NDArray<'float64'>>();
expectTypeOf(spectrogram(single).power).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(spectrogram(single).frequencies).toEqualTypeOf<NDArray<'float64'>>();
