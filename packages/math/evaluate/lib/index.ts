import { addon, type Evaluate, evaluator } from '@numlet/base-formulas';
import { type Accelerated, accelerated } from '@numlet/base-native';
import { FUNCTIONS, type Test } from '@numlet/math-formula/internal';

/** The value of a formula over the numbers and arrays of a scope. */
const evaluate: Evaluate<Test> & Accelerated = /* @__PURE__ */ accelerated(
  /* @__PURE__ */ evaluator<Test>(FUNCTIONS),
  {},
  addon,
);

export { evaluate as default, evaluate };
