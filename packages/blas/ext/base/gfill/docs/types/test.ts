import gfill from '@numlet/blas-ext-base-gfill';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gfill(1, 'a', ['b'], 1)).toEqualTypeOf<string[]>();

// @ts-expect-error not an element
gfill(1, 'a', new Float64Array(1), 1);
