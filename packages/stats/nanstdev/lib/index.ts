import type { Accelerated } from '@numlet/base-native';
import { type NanSpread, nanspread } from '@numlet/base-reduce-variance';

/** The standard deviation of the elements that are not NaN, along `dims`, by default all. */
const nanstdev: NanSpread & Accelerated = /* @__PURE__ */ nanspread('nanstdev');

export { nanstdev as default, nanstdev };
