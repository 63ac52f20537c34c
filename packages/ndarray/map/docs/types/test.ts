import map from '@numlet/ndarray-map';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(map(zeros(1, { dtype: 'int8' }), (value) => value + 1).data).toEqualTypeOf<Int8Array>();
expectTypeOf(map(zeros(1), { dtype: 'bool' }, (value) => value > 0).get(0)).toEqualTypeOf<boolean>();
// @ts-expect-error not a number
map(zeros(1), (value) => value > 0);
