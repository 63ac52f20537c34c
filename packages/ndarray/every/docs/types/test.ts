import every from '@numlet/ndarray-every';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(every(zeros(1)).get()).toEqualTypeOf<boolean>();
expectTypeOf(every.assign(zeros(1), zeros([], { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
