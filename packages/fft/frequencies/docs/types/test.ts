import frequencies from '@numlet/fft-frequencies';
import { expectTypeOf } from 'expect-type';

expectTypeOf(frequencies(4, { rate: 8, real: true }).data).toEqualTypeOf<Float64Array>();

// @ts-expect-error the option is rate
frequencies(4, { d: 0.1 });
