import dataBuffer from '@numlet/ndarray-data-buffer';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(dataBuffer(zeros(1))).toEqualTypeOf<Float64Array>();
// @ts-expect-error not an ndarray
dataBuffer(1);
