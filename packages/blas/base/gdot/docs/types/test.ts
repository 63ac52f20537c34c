import gdot from '@numlet/blas-base-gdot';
import { expectTypeOf } from 'expect-type';

const x = [1, 2] as const;

expectTypeOf(gdot(2, x, 1, x, 1)).toEqualTypeOf<number>();
expectTypeOf(gdot.ndarray(2, x, 1, 0, x, 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not numbers
gdot(2, ['a'], 1, x, 1);
