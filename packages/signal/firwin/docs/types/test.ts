import firwin from '@numlet/signal-firwin';
import { expectTypeOf } from 'expect-type';

expectTypeOf(firwin(5, [1, 2], { type: 'bandstop', rate: 10 })).toEqualTypeOf<number[]>();
// @ts-expect-error the option is rate
firwin(5, 1, { fs: 10 });
