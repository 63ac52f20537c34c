import concat from '@numlet/ndarray-concat';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

const bytes = zeros([2], { dtype: 'int8' });
expectTypeOf(concat([bytes, bytes]).data).toEqualTypeOf<Int8Array>();
expectTypeOf(concat([zeros([1, 1]), [[1]]], { dim: 0 }).data).toEqualTypeOf<Float64Array>();
expectTypeOf(concat([bytes, zeros(2)], { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
expectTypeOf(concat.assign([bytes], new Int16Array(2))).toEqualTypeOf<Int16Array<ArrayBuffer>>();
// @ts-expect-error not a list
concat(bytes);
// @ts-expect-error no such option
concat([bytes], { axis: 0 });
