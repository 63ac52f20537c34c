import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { ols as main } from './main.js';

export type { LinearModel } from './types.js';

/** Fits a linear model by least squares, with standard errors, tests and intervals. */
const ols = /* @__PURE__ */ accelerated(main, {}, addon);

export { ols as default, ols };
