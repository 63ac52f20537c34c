import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { glm as main } from './main.js';

export type { GeneralizedModel } from './types.js';

/** Fits a logistic or a Poisson regression by maximum likelihood, with standard errors, tests and intervals. */
const glm = /* @__PURE__ */ accelerated(main, {}, addon);

export { glm as default, glm };
