import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { eigh as main } from './main.js';

export type { Eigensystem } from './main.js';

/** The eigenvalues and eigenvectors of a symmetric matrix. */
const eigh = /* @__PURE__ */ accelerated(main, {}, addon);

export { eigh as default, eigh };
