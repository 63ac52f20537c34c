import { elementwise, FLOATING_OR_COMPLEX, type Unary } from '@numlet/base-elementwise';
import { complex } from './complex.js';
import { loops1 } from './generated/loops.js';

/** The exponential of a number, or of each element of an array-like or an ndarray. */
const exp = /* @__PURE__ */ elementwise<Unary<typeof FLOATING_OR_COMPLEX>>({
  name: 'exp',
  signatures: FLOATING_OR_COMPLEX,
  real: loops1(Math.exp),
  complex: { loop: () => complex, takesRealOut: true },
});

export { exp as default, exp };
