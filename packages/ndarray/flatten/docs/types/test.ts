import flatten from '@numlet/ndarray-flatten';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(flatten(zeros([2], { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
expectTypeOf(flatten([[1]], { dtype: 'float32' }).data).toEqualTypeOf<Float32Array>();
// @ts-expect-error no such order
flatten([1], { order: 'F' });
