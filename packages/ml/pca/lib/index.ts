import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { pca as main } from './main.js';

export type { PcaOptions, PrincipalComponents } from './main.js';

/** The k directions along which the rows of X vary most. */
const pca = /* @__PURE__ */ accelerated(main, {}, addon);

export { pca as default, pca };
