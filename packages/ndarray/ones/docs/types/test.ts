import ones from '@numlet/ndarray-ones';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ones(2).data).toEqualTypeOf<Float64Array>();
expectTypeOf(ones([2], { dtype: 'int8' }).data).toEqualTypeOf<Int8Array>();
// @ts-expect-error booleans
ones(2, { dtype: 'bool' });
