import { type Binary, elementwise, REAL, refusingExtraNumber } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

const main = /* @__PURE__ */ elementwise<Binary<typeof REAL>>({
  name: 'max',
  signatures: REAL,
  real: loops2((x, y) => Math.max(x, y)),
});

/** The greater of `x` and `y`, element by element and with broadcasting. */
const max: typeof main = /* @__PURE__ */ refusingExtraNumber(main, 2, 'it takes two operands');

export { max as default, max };
