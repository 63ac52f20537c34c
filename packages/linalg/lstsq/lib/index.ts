import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { lstsq as main } from './main.js';

export type { LeastSquares, LstsqOptions } from './main.js';

/** The least-squares solution of A x = b that has the least norm. */
const lstsq = /* @__PURE__ */ accelerated(main, {}, addon);

export { lstsq as default, lstsq };
