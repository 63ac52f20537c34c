import ndarray from '@numlet/ndarray-base-ctor';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ndarray('int8', new Int8Array(1), [1], [1], 0, 'row-major').data).toEqualTypeOf<Int8Array>();
