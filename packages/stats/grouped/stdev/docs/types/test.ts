import type { NDArray } from '@numlet/base-ndarray';
import groupedStdev from '@numlet/stats-grouped-stdev';
import type { Int16, Utf8, Vector } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;
declare const column: Vector<Int16>;
declare const keys: Vector<Utf8>;

expectTypeOf(groupedStdev([1, null], ['a', 'b'], { skipNaN: true })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedStdev(column, { keys }, { weights: column })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedStdev(matrix, keys)).toEqualTypeOf<NDArray<'float32'>>();
// @ts-expect-error: there is no such option
groupedStdev([1], [1], { axis: 0 });
