import { type Binary, elementwise, FLOATING } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** The angle of the point (x, y), in radians, element by element and with broadcasting. */
const atan2: Binary<typeof FLOATING> = /* @__PURE__ */ elementwise({
  name: 'atan2',
  inputs: ['y', 'x'],
  signatures: FLOATING,
  real: loops2(Math.atan2),
});

export { atan2 as default, atan2 };
