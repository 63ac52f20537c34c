import { type MovingKernels, type MovingOptions, type MovingPair, ofTwo, pcorrs } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('pcorr', bytes, { series: 2, corrected: false });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-pcorr', 32, portable);

/** Computes the Pearson correlation of a window that moves along two arrays or ndarrays. */
const movingPcorr: MovingPair<MovingOptions> = /* @__PURE__ */ ofTwo('movingPcorr', pcorrs, addon);

export { movingPcorr as default, movingPcorr };
