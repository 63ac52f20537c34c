import Complex128Array from '@numlet/array-complex128';
import ifft from '@numlet/fft-ifft';
import { expectTypeOf } from 'expect-type';

const out = new Complex128Array(2);

expectTypeOf(ifft([1, 2]).dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(ifft(new Float32Array(2), { n: 4, dim: 0 }).dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(ifft.assign([1, 2], out)).toEqualTypeOf<typeof out>();

// @ts-expect-error the length is an option
ifft([1, 2], 4);
// @ts-expect-error the option is dim
ifft([1, 2], { axis: 0 });
