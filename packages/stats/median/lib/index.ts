import { reduction, STATISTICS, type Statistic } from '@numlet/base-reduce';
import { medians } from './main.js';

/** The median along `dims`, by default all. */
const median: Statistic = /* @__PURE__ */ reduction('median', STATISTICS, medians);

export { median as default, median };
