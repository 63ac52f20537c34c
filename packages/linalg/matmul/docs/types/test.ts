import matmul from '@numlet/linalg-matmul';
import array from '@numlet/ndarray-array';
import { expectTypeOf } from 'expect-type';

const single = new Float32Array(2);

expectTypeOf(matmul([[1]], [1]).data).toEqualTypeOf<Float64Array>();
expectTypeOf(matmul(single, single)).toEqualTypeOf<number>();
expectTypeOf(matmul(array(single), single).dtype).toEqualTypeOf<'float32'>();
expectTypeOf(matmul(array(single), array([1, 2])).dtype).toEqualTypeOf<'float64'>();

// @ts-expect-error a number has no dimension
matmul(2, single);
