import welch from '@numlet/signal-welch';
import { expectTypeOf } from 'expect-type';

expectTypeOf(welch([1, 2], { rate: 2, window: 'hamming' }).power.data).toEqualTypeOf<Float64Array>();
expectTypeOf(welch([[1, 2]], { window: [1, 1], dim: 1 }).frequencies.get(0)).toEqualTypeOf<number>();

// @ts-expect-error the option is segment
welch([1, 2], { nperseg: 2 });
