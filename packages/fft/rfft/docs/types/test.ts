import Complex128Array from '@numlet/array-complex128';
import rfft from '@numlet/fft-rfft';
import { expectTypeOf } from 'expect-type';

const out = new Complex128Array(2);

expectTypeOf(rfft([1, 2]).dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(rfft(new Float32Array(2), { n: 4, dim: 0 }).dtype).toEqualTypeOf<'complex128'>();
expectTypeOf(rfft.assign([1, 2], out)).toEqualTypeOf<typeof out>();

// @ts-expect-error the length is an option
rfft([1, 2], 4);
// @ts-expect-error the option is dim
rfft([1, 2], { axis: 0 });
