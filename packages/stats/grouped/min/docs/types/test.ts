import type { NDArray } from '@numlet/base-ndarray';
import groupedMin from '@numlet/stats-grouped-min';
import type { Int16, Utf8, Vector } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;
declare const column: Vector<Int16>;
declare const keys: Vector<Utf8>;

expectTypeOf(groupedMin([1, null], ['a', 'b'], { skipNaN: true })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedMin(column, { keys }, { weights: column })).toEqualTypeOf<Float64Array>();
expectTypeOf(groupedMin(matrix, keys)).toEqualTypeOf<NDArray<'float32'>>();
// @ts-expect-error: there is no such option
groupedMin([1], [1], { axis: 0 });
