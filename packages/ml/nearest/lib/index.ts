import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-similarity';
import { factory, nearest as main } from './main.js';

export type { NearestOptions, Neighbours, Search } from './main.js';

/** The k rows of X that are nearest to each query. */
const nearest = /* @__PURE__ */ accelerated(main, { factory }, addon);

export { nearest as default, nearest };
