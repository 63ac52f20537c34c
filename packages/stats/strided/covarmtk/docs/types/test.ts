import covarmtk from '@numlet/stats-strided-covarmtk';
import { expectTypeOf } from 'expect-type';

const x = [1, 2] as const;

expectTypeOf(covarmtk(2, 1, 0, x, 1, 0, x, 1)).toEqualTypeOf<number>();
expectTypeOf(covarmtk.ndarray(2, 1, 0, x, 1, 0, 0, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not numbers
covarmtk(2, 1, 0, ['a'], 1, 0, x, 1);
