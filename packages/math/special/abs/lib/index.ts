import { accelerated } from '@numlet/base-native';
import { addon, main } from './main.js';

/** The absolute value of a number, or of each element of an array-like or an ndarray. */
const abs = /* @__PURE__ */ accelerated(main, {}, addon);

export { abs as default, abs };
