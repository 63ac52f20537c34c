import { addon } from '@numlet/base-linalg';
import { accelerated } from '@numlet/base-native';
import { polyfit as main } from './main.js';

/** The coefficients, from power 0 upward, of the polynomial that fits points best by least squares. */
const polyfit = /* @__PURE__ */ accelerated(main, {}, addon);

export { polyfit as default, polyfit };
