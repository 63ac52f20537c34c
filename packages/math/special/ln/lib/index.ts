import { elementwise, FLOATING_OR_COMPLEX, type Unary } from '@numlet/base-elementwise';
import { complex } from './complex.js';
import { loops1 } from './generated/loops.js';

/** The natural logarithm of a number, or of each element of an array-like or an ndarray. */
const ln = /* @__PURE__ */ elementwise<Unary<typeof FLOATING_OR_COMPLEX>>({
  name: 'ln',
  signatures: FLOATING_OR_COMPLEX,
  real: loops1(Math.log),
  complex: { loop: () => complex, takesRealOut: true },
});

export { ln as default, ln };
