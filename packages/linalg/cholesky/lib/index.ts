import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { cholesky as main } from './main.js';

/** The lower triangle L for which L L' is a symmetric positive definite matrix. */
const cholesky = /* @__PURE__ */ accelerated(main, {}, addon);

export { cholesky as default, cholesky };
