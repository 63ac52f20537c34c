import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-similarity';
import { distances as main } from './main.js';

export type { DistancesOptions } from './main.js';

/** The distance from each row of X to each row of Y. */
const distances = /* @__PURE__ */ accelerated(main, {}, addon);

export { distances as default, distances };
