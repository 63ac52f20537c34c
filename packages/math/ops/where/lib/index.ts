import { CHOICE, CHOOSING_PARTS, type Conditional, checkNumbers, elementwise } from '@numlet/base-elementwise';
import { loops3 } from './generated/loops.js';

/** `x` where `condition` is true and `y` elsewhere, element by element and with broadcasting. */
const where: Conditional<typeof CHOICE> = /* @__PURE__ */ elementwise({
  name: 'where',
  inputs: ['condition', 'x', 'y'],
  signatures: CHOICE,
  conditions: 1,
  check: checkNumbers,
  real: loops3((condition, x, y) => (condition ? x : y)),
  complex: CHOOSING_PARTS,
});

export { where as default, where };
