import grev from '@numlet/blas-ext-base-grev';
import { expectTypeOf } from 'expect-type';

expectTypeOf(grev(1, ['a'], 1)).toEqualTypeOf<string[]>();

// @ts-expect-error not an array
grev(1, 5, 1);
