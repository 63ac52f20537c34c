import { accelerated } from '@numlet/base-native';
import { addon, main } from './main.js';

/** The square root of a number, or of each element of an array-like or an ndarray. */
const sqrt = /* @__PURE__ */ accelerated(main, {}, addon);

export { sqrt as default, sqrt };
