import type { Accelerated } from '@numlet/base-native';
import { nanspread, type Spread } from '@numlet/base-reduce-variance';

/** The standard deviation of the elements that are not NaN, along `dims`, by default all. */
const nanstdev: Spread & Accelerated = /* @__PURE__ */ nanspread('nanstdev');

export { nanstdev as default, nanstdev };
