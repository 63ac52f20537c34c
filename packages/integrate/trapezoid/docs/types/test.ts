import type { NDArray } from '@numlet/base-ndarray';
import trapezoid from '@numlet/integrate-trapezoid';
import { expectTypeOf } from 'expect-type';

declare const y: NDArray<'float32'>;

expectTypeOf(trapezoid([1, 2], [0, 1])).toEqualTypeOf<number>();
expectTypeOf(trapezoid(y, 2, { dim: 0 })).toEqualTypeOf<NDArray<'float32'>>();
expectTypeOf(trapezoid.cumulative([1, 2], { initial: 0 })).toEqualTypeOf<Float64Array>();
