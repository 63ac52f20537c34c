import type { NDArray } from '@numlet/base-ndarray';
import fromJSON from '@numlet/ndarray-from-json';
import zeros from '@numlet/ndarray-zeros';
import { expectTypeOf } from 'expect-type';

expectTypeOf(fromJSON(zeros(1, { dtype: 'int8' }).toJSON()).data).toEqualTypeOf<Int8Array>();
expectTypeOf(fromJSON({} as unknown)).toEqualTypeOf<NDArray>();
