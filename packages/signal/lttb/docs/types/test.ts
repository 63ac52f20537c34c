import type { NDArray } from '@numlet/base-ndarray';
import lttb from '@numlet/signal-lttb';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

expectTypeOf(lttb([1, 2], [3, 4], 2)).toEqualTypeOf<Int32Array>();
expectTypeOf(lttb(single, single, 2)).toEqualTypeOf<NDArray<'int32'>>();
