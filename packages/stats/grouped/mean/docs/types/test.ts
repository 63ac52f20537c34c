import type { NDArray } from '@numlet/base-ndarray';
import groupedMean from '@numlet/stats-grouped-mean';
import type { Int16, Utf8, Vector } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;
declare const column: Vector<Int16>;
declare const keys: Vector<Utf8>;

expectTypeOf(groupedMean([1, null], ['a', 'b'], { skipNaN: true })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedMean(column, { keys }, { weights: column })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedMean(matrix, keys)).toEqualTypeOf<NDArray<'float32'>>();
// @ts-expect-error: there is no such option
groupedMean([1], [1], { axis: 0 });
