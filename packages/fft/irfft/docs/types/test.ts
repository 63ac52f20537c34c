import irfft from '@numlet/fft-irfft';
import { expectTypeOf } from 'expect-type';

const out = new Float64Array(2);

expectTypeOf(irfft([1, 2]).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(irfft(new Float32Array(2), { n: 4, dim: 0 }).dtype).toEqualTypeOf<'float64'>();
expectTypeOf(irfft.assign([1, 2], out)).toEqualTypeOf<typeof out>();

// @ts-expect-error the length is an option
irfft([1, 2], 4);
// @ts-expect-error the option is dim
irfft([1, 2], { axis: 0 });
