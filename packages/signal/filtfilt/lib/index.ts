import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-sampled';
import { filtfilt as main } from './main.js';

/** Applies a filter forward and then backward. */
const filtfilt = /* @__PURE__ */ accelerated(main, {}, addon);

export { filtfilt as default, filtfilt };
