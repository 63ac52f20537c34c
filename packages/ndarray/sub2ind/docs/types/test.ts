import sub2ind from '@numlet/ndarray-sub2ind';
import { expectTypeOf } from 'expect-type';

expectTypeOf(sub2ind([2, 2], 0, 1)).toEqualTypeOf<number>();
expectTypeOf(sub2ind([2], 0, { mode: ['wrap'] })).toEqualTypeOf<number>();
// @ts-expect-error not a mode
sub2ind([2], 0, { mode: 'skip' });
