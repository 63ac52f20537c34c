import mediansorted from '@numlet/stats-base-mediansorted';
import { expectTypeOf } from 'expect-type';

expectTypeOf(mediansorted(2, [1, 2], 1)).toEqualTypeOf<number>();
expectTypeOf(mediansorted.ndarray(2, new Int32Array(2), 1, 0)).toEqualTypeOf<number>();

// @ts-expect-error not numbers
mediansorted(1, ['a'], 1);
