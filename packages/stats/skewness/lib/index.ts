import type { Statistic } from '@numlet/base-reduce';
import { shapeStatistic } from '@numlet/base-reduce-moments';

/** The corrected sample skewness along `dims`, by default all. */
const skewness: Statistic = /* @__PURE__ */ shapeStatistic('skewness');

export { skewness as default, skewness };
