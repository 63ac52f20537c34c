import type { NDArray } from '@numlet/base-ndarray';
import groupedQuantile from '@numlet/stats-grouped-quantile';
import type { Int16, Utf8, Vector } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;
declare const column: Vector<Int16>;
declare const keys: Vector<Utf8>;

expectTypeOf(groupedQuantile([1, null], ['a', 'b'], 0.25, { skipNaN: true })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedQuantile(column, { keys }, 0.25, { weights: column })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedQuantile(matrix, keys, 0.25)).toEqualTypeOf<NDArray<'float32'>>();
// @ts-expect-error: there is no such option
groupedQuantile([1], [1], 0.25, { axis: 0 });
