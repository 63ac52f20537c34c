import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { svd as main } from './main.js';

export type { SVD } from './main.js';

/** The reduced singular value decomposition of a matrix. */
const svd = /* @__PURE__ */ accelerated(main, {}, addon);

export { svd as default, svd };
