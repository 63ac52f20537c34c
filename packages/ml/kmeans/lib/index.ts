import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-similarity';
import { kmeans as main } from './main.js';

export type { Clustering, KmeansOptions } from './main.js';

/** Divides the rows of X into k clusters, each about its mean. */
const kmeans = /* @__PURE__ */ accelerated(main, {}, addon);

export { kmeans as default, kmeans };
