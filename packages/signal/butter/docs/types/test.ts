import butter from '@numlet/signal-butter';
import { expectTypeOf } from 'expect-type';

expectTypeOf(butter(5, [1, 2], { type: 'bandstop', rate: 10 })).toEqualTypeOf<number[][]>();
// @ts-expect-error the option is rate
butter(5, 1, { fs: 10 });
