import { addon } from '@numlet/base-fourier';
import { accelerated } from '@numlet/base-native';
import { convolve as main } from './main.js';

/** The convolution of two real vectors, with NumPy's modes. */
const convolve = /* @__PURE__ */ accelerated(main, {}, addon);

export { convolve as default, convolve };
