import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { pinv as main } from './main.js';

export type { PinvOptions } from './main.js';

/** The Moore-Penrose pseudoinverse of a matrix. */
const pinv = /* @__PURE__ */ accelerated(main, {}, addon);

export { pinv as default, pinv };
