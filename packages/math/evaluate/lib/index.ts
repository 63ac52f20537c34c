import { FUNCTIONS, type Test } from '@numlet/math-formula/internal';

// After the functions, which makes a bundle smaller: see tools/lib/functions.ts.

import { addon, type Evaluate, evaluator } from '@numlet/base-formulas';
import { type Accelerated, accelerated } from '@numlet/base-native';

/** The value of a formula over the numbers and arrays of a scope. */
const evaluate: Evaluate<Test> & Accelerated = /* @__PURE__ */ accelerated(
  /* @__PURE__ */ evaluator<Test>(FUNCTIONS),
  {},
  addon,
);

export { evaluate as default, evaluate };
