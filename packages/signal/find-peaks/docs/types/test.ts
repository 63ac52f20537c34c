import type { NDArray } from '@numlet/base-ndarray';
import findPeaks from '@numlet/signal-find-peaks';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

expectTypeOf(findPeaks([1, 2], { height: [null, 3] }).indices).toEqualTypeOf<Int32Array>();
expectTypeOf(findPeaks(new Float32Array(2)).heights).toEqualTypeOf<Float32Array>();
expectTypeOf(findPeaks(single).indices).toEqualTypeOf<NDArray<'int32'>>();
