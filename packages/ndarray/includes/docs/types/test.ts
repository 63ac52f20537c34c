import includes from '@numlet/ndarray-includes';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(includes(zeros(1), 1).get()).toEqualTypeOf<boolean>();
expectTypeOf(includes.assign(zeros(1), zeros([]), zeros([], { dtype: 'int8' })).data).toEqualTypeOf<Int8Array>();
// @ts-expect-error not a number
includes(zeros(1), 'a');
