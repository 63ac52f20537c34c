import type { Accelerated } from '@numlet/base-native';
import type { Statistic } from '@numlet/base-reduce';
import { nantotal } from '@numlet/base-reduce-nansum';

/** The mean of the elements that are not NaN, along `dims`, by default all. */
const nanmean: Statistic & Accelerated = /* @__PURE__ */ nantotal('nanmean');

export { nanmean as default, nanmean };
