import dcovarmtk from '@numlet/stats-strided-dcovarmtk';
import { expectTypeOf } from 'expect-type';

const x = new Float64Array(2);

expectTypeOf(dcovarmtk(2, 1, 0, x, 1, 0, x, 1)).toEqualTypeOf<number>();
expectTypeOf(dcovarmtk.ndarray(2, 1, 0, x, 1, 0, 0, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not a Float64Array
dcovarmtk(2, 1, 0, [1, 2], 1, 0, x, 1);
