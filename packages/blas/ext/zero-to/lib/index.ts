import { accelerated } from '@numlet/base-native';
import { addon, assign, zeroTo as main } from './main.js';

/** A new ndarray that counts 0, 1, 2, ... along `dims`, by default the last dimension. */
const zeroTo = /* @__PURE__ */ accelerated(main, { assign }, addon);

export { zeroTo as default, zeroTo };
