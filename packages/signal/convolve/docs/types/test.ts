import convolve from '@numlet/signal-convolve';
import { expectTypeOf } from 'expect-type';

expectTypeOf(convolve([1, 2], new Float32Array(2), { mode: 'same', method: 'fft' }).data).toEqualTypeOf<Float64Array>();

// @ts-expect-error there is no such mode
convolve([1], [1], { mode: 'wrap' });
