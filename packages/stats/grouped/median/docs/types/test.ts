import type { NDArray } from '@numlet/base-ndarray';
import groupedMedian from '@numlet/stats-grouped-median';
import type { Int16, Utf8, Vector } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;
declare const column: Vector<Int16>;
declare const keys: Vector<Utf8>;

expectTypeOf(groupedMedian([1, null], ['a', 'b'], { skipNaN: true })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedMedian(column, { keys }, { weights: column })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedMedian(matrix, keys)).toEqualTypeOf<NDArray<'float32'>>();
// @ts-expect-error: there is no such option
groupedMedian([1], [1], { axis: 0 });
