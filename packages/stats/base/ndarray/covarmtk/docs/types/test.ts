import zeros from '@numlet/ndarray-zeros';
import covarmtk from '@numlet/stats-base-ndarray-covarmtk';
import { expectTypeOf } from 'expect-type';

expectTypeOf(covarmtk([zeros(2), zeros(2), zeros([]), zeros([]), zeros([])])).toEqualTypeOf<number>();
covarmtk([[1], [1], 1, 0, 0]);
