import reshape from '@numlet/ndarray-reshape';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(reshape(zeros(4, { dtype: 'int8' }), [2, -1]).data).toEqualTypeOf<Int8Array>();
