import { addon } from '@numlet/base-fourier';
import { accelerated } from '@numlet/base-native';
import { spectrogram as main } from './main.js';

/** The power spectral density of each segment of a signal. */
const spectrogram = /* @__PURE__ */ accelerated(main, {}, addon);

export { spectrogram as default, spectrogram };
