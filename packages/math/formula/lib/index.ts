import { FUNCTIONS, type Test } from './internal/index.js';

// After the functions, which makes a bundle smaller: see tools/lib/functions.ts.

import { addon, type FormulaMaker, formulaMaker } from '@numlet/base-formulas';
import { type Accelerated, accelerated } from '@numlet/base-native';

/** Parses a formula into a function of a scope, which can also be differentiated. */
const formula: FormulaMaker<Test> & Accelerated = /* @__PURE__ */ accelerated(
  /* @__PURE__ */ formulaMaker<Test>(FUNCTIONS),
  {},
  addon,
);

export { formula as default, formula };
