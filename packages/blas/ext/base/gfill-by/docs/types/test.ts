import gfillBy from '@numlet/blas-ext-base-gfill-by';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gfillBy(1, [1], 1, (value, i) => value + i)).toEqualTypeOf<number[]>();

// @ts-expect-error not an element
gfillBy(1, [1], 1, () => 'a');
