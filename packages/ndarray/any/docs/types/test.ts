import any from '@numlet/ndarray-any';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(any(zeros(1)).get()).toEqualTypeOf<boolean>();
expectTypeOf(any.assign(zeros(1), zeros([], { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
