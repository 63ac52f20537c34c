import { type MovingKernels, type MovingOptions, type MovingPair, ofTwo, pcorrdists } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('pcorrdist', bytes, { series: 2, corrected: false });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-pcorrdist', 32, portable);

/** Computes the correlation distance, 1 - r, of a window that moves along two arrays or ndarrays. */
const movingPcorrdist: MovingPair<MovingOptions> = /* @__PURE__ */ ofTwo('movingPcorrdist', pcorrdists, addon);

export { movingPcorrdist as default, movingPcorrdist };
