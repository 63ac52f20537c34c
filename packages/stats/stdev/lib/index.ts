import type { Accelerated } from '@numlet/base-native';
import { type Spread, spread } from '@numlet/base-reduce-variance';

/** The standard deviation along `dims`, by default all. */
const stdev: Spread & Accelerated = /* @__PURE__ */ spread('stdev');

export { stdev as default, stdev };
