import { type Binary, checkNumbers, elementwise, PREDICATE_OF_ANY, testingParts } from '@numlet/base-elementwise';
import { loops2 } from './generated/loops.js';

/** Whether `x` differs from `y`, element by element and with broadcasting. */
const notEqual: Binary<typeof PREDICATE_OF_ANY> = /* @__PURE__ */ elementwise({
  name: 'notEqual',
  signatures: PREDICATE_OF_ANY,
  check: checkNumbers,
  real: loops2((x, y) => +(x !== y)),
  complex: testingParts('either'),
});

export { notEqual as default, notEqual };
