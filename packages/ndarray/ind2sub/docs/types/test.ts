import ind2sub from '@numlet/ndarray-ind2sub';
import { expectTypeOf } from 'expect-type';

expectTypeOf(ind2sub([2, 2], 1)).toEqualTypeOf<number[]>();
expectTypeOf(ind2sub.assign([2], 1, {}, new Int32Array(1))).toEqualTypeOf<Int32Array<ArrayBuffer>>();
