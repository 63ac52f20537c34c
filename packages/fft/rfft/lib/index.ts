import { REAL_FORWARD, type Transform, transform } from '@numlet/base-fourier';

/** The terms of the Fourier transform of real data from frequency 0 to half the rate. */
const rfft: Transform<'complex128'> = /* @__PURE__ */ transform('rfft', REAL_FORWARD);

export { rfft as default, rfft };
