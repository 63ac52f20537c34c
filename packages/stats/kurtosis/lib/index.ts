import type { Statistic } from '@numlet/base-reduce';
import { shapeStatistic } from '@numlet/base-reduce-moments';

/** The corrected sample excess kurtosis along `dims`, by default all. */
const kurtosis: Statistic = /* @__PURE__ */ shapeStatistic('kurtosis');

export { kurtosis as default, kurtosis };
