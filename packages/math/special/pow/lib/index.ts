import { type Binary, elementwise, FLOATING } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** `x` to the power `y`, element by element and with broadcasting. */
const pow: Binary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'pow',
  signatures: FLOATING,
  real: loops2(Math.pow),
});

export { pow as default, pow };
