import { addon } from '@numlet/base-fourier';
import { accelerated } from '@numlet/base-native';
import { welch as main } from './main.js';

/** The power spectral density of real data, as the mean over overlapping, windowed segments. */
const welch = /* @__PURE__ */ accelerated(main, {}, addon);

export { welch as default, welch };
