import type { Accelerated } from '@numlet/base-native';
import { medianRoutine } from '@numlet/base-order';
import type { Statistic } from '@numlet/base-reduce';

/** The median along `dims`, by default all. */
const median: Statistic & Accelerated = /* @__PURE__ */ medianRoutine('median', false);

export { median as default, median };
