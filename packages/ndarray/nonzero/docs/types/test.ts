import nonzero from '@numlet/ndarray-nonzero';
import { expectTypeOf } from 'expect-type';

expectTypeOf(nonzero([true]).data).toEqualTypeOf<Int32Array>();
// @ts-expect-error a scalar
nonzero(1);
