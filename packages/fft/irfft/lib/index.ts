import { REAL_INVERSE, type Transform, transform } from '@numlet/base-fourier';

/** The inverse of `rfft`. An odd length must be given as `n`. */
const irfft: Transform<'float64'> = /* @__PURE__ */ transform('irfft', REAL_INVERSE);

export { irfft as default, irfft };
