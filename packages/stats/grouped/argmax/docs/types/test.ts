import type { NDArray } from '@numlet/base-ndarray';
import groupedArgmax from '@numlet/stats-grouped-argmax';
import type { Int16, Utf8, Vector } from 'apache-arrow';
import { expectTypeOf } from 'expect-type';

declare const matrix: NDArray<'float32'>;
declare const column: Vector<Int16>;
declare const keys: Vector<Utf8>;

expectTypeOf(groupedArgmax([1, null], ['a', 'b'], { skipNaN: true })).toEqualTypeOf<Int32Array>();
expectTypeOf(groupedArgmax(column, { keys }, { weights: column })).toEqualTypeOf<Int32Array>();
expectTypeOf(groupedArgmax(matrix, keys)).toEqualTypeOf<NDArray<'int32'>>();
// @ts-expect-error: there is no such option
groupedArgmax([1], [1], { axis: 0 });
