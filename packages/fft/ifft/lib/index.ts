import { INVERSE, type Transform, transform } from '@numlet/base-fourier';

/** The inverse of `fft`, which divides by the length. */
const ifft: Transform<'complex128'> = /* @__PURE__ */ transform('ifft', INVERSE);

export { ifft as default, ifft };
