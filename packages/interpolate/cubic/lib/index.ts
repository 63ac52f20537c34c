import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-sampled';
import { cubic as main } from './main.js';

/** The cubic spline through some points. */
const cubic = /* @__PURE__ */ accelerated(main, {}, addon);

export { cubic as default, cubic };
