import numel from '@numlet/ndarray-numel';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(numel(zeros(1))).toEqualTypeOf<number>();
// @ts-expect-error not an ndarray
numel(1);
