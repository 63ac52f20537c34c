import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { norm as main } from './main.js';

export type { NormOptions } from './main.js';
export type { Ord } from './norms.js';

/** The norm of a vector or a matrix, or of each one along given dimensions. */
const norm = /* @__PURE__ */ accelerated(main, {}, addon);

export { norm as default, norm };
