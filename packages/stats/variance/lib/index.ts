import type { Accelerated } from '@numlet/base-native';
import { type Spread, spread } from '@numlet/base-reduce-variance';

/** The variance along `dims`, by default all. */
const variance: Spread & Accelerated = /* @__PURE__ */ spread('variance');

export { variance as default, variance };
