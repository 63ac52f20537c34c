import eye from '@numlet/ndarray-eye';
import { expectTypeOf } from 'expect-type';

expectTypeOf(eye(2).data).toEqualTypeOf<Float64Array>();
expectTypeOf(eye([2, 3], { k: 1, dtype: 'int8' }).data).toEqualTypeOf<Int8Array>();
// @ts-expect-error the shape is a list
eye(2, 3);
