import dtypes from '@numlet/ndarray-dtypes';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dtypes.int8).toEqualTypeOf<'int8'>();
expectTypeOf(dtypes('real_and_generic')).toExtend<string[]>();
// @ts-expect-error not a kind
dtypes('floats');
