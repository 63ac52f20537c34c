import type { NDArray } from '@numlet/base-ndarray';
import kde from '@numlet/stats-kde';
import { expectTypeOf } from 'expect-type';

declare const single: NDArray<'float32'>;

expectTypeOf(kde([1, 2])(0)).toEqualTypeOf<number>();
expectTypeOf(kde(single, { bandwidth: 'silverman' })([0])).toEqualTypeOf<Float64Array>();
expectTypeOf(kde([1, 2]).grid(10).y).toEqualTypeOf<Float64Array>();
expectTypeOf(kde([1, 2]).bandwidth).toEqualTypeOf<number>();
