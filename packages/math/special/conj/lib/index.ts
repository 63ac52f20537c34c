import { ARITHMETIC, changingImaginary, elementwise, type Unary } from '@numlet/base-elementwise';
import { loops1 } from './generated/loops.js';

/** The complex conjugate of a number, or of each element of an array-like or an ndarray. */
const conj: Unary<typeof ARITHMETIC> = /* @__PURE__ */ elementwise({
  name: 'conj',
  signatures: ARITHMETIC,
  real: loops1((x) => x),
  complex: changingImaginary(loops1((im) => -im).float64),
});

export { conj as default, conj };
