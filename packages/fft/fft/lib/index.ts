import { FORWARD, type Transform, transform } from '@numlet/base-fourier';

/** The discrete Fourier transform along a dimension, at any length. */
const fft: Transform<'complex128'> = /* @__PURE__ */ transform('fft', FORWARD);

export { fft as default, fft };
