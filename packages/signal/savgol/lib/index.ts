import { addon } from '@numlet/base-fourier';
import { accelerated } from '@numlet/base-native';
import { savgol as main } from './main.js';

/** Smooths or differentiates by fitting a polynomial in a moving window. */
const savgol = /* @__PURE__ */ accelerated(main, {}, addon);

export { savgol as default, savgol };
