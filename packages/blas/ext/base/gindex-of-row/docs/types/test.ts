import gindexOfRow from '@numlet/blas-ext-base-gindex-of-row';
import { expectTypeOf } from 'expect-type';

expectTypeOf(gindexOfRow('row-major', 1, 1, ['a'], 1, ['a'], 1)).toEqualTypeOf<number>();

// @ts-expect-error not an order
gindexOfRow('C', 1, 1, [1], 1, [1], 1);
