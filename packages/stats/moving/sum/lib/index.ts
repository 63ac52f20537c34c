import { type Moving, type MovingKernels, type MovingOptions, ofOne, sums } from '@numlet/base-moving';
import { inWasm } from '@numlet/base-moving/internal';
import { Addon } from '@numlet/base-native';
import { bytes } from './generated/wasm.js';

const portable = /* @__PURE__ */ inWasm('sum', bytes, { series: 1, corrected: false });
const addon = /* @__PURE__ */ new Addon<MovingKernels>(import.meta, '@numlet/stats-moving-sum', 32, portable);

/** Computes the sum of a window that moves along an array or an ndarray. */
const movingSum: Moving<MovingOptions> = /* @__PURE__ */ ofOne('movingSum', sums, addon);

export { movingSum as default, movingSum };
