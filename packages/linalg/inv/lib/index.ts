import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { inv as main } from './main.js';

/** The inverse of a square matrix. */
const inv = /* @__PURE__ */ accelerated(main, {}, addon);

export { inv as default, inv };
