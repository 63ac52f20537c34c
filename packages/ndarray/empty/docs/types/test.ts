import type { BooleanArray } from '@numlet/array-bool';
import empty from '@numlet/ndarray-empty';
import { expectTypeOf } from 'expect-type';

expectTypeOf(empty([2]).data).toEqualTypeOf<Float64Array>();
expectTypeOf(empty(2, { dtype: 'bool' }).data).toEqualTypeOf<BooleanArray>();
