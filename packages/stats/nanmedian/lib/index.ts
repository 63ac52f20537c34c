import type { Accelerated } from '@numlet/base-native';
import { medianRoutine } from '@numlet/base-order';
import type { Statistic } from '@numlet/base-reduce';

/** The median of the elements that are not NaN, along `dims`, by default all. */
const nanmedian: Statistic & Accelerated = /* @__PURE__ */ medianRoutine('nanmedian', true);

export { nanmedian as default, nanmedian };
