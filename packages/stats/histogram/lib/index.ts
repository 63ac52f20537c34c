import { type Accelerated, accelerated } from '@numlet/base-native';
import { countingAddon } from '@numlet/base-order';
import { histogram } from './main.js';

/** Counts the elements in each of some bins. */
const routine: typeof histogram & Accelerated = /* @__PURE__ */ accelerated(histogram, {}, countingAddon);

export { routine as default, routine as histogram };
