import type { NDArray } from '@numlet/base-ndarray';
import resample from '@numlet/signal-resample';
import { expectTypeOf } from 'expect-type';

expectTypeOf(resample(new Float32Array(3), 3, 2)).toEqualTypeOf<Float32Array>();
expectTypeOf(resample([[1, 2]], 1, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float64'>>();
