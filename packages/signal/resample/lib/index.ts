import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-sampled';
import { resample as main } from './main.js';

/** Changes the rate of a signal by the factor up / down. */
const resample = /* @__PURE__ */ accelerated(main, {}, addon);

export { resample as default, resample };
