import { elementwise, REAL, type Ternary } from '@numlet/base-elementwise';
import { loops3 } from './generated/loops.js';

/** `x`, raised to `low` and then lowered to `high`, element by element and with broadcasting. */
const clamp: Ternary<typeof REAL> = /* @__PURE__ */ elementwise({
  name: 'clamp',
  inputs: ['x', 'low', 'high'],
  signatures: REAL,
  real: loops3((x, low, high) => Math.min(Math.max(x, low), high)),
});

export { clamp as default, clamp };
