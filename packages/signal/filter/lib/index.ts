import { accelerated } from '@numlet/base-native';
import { addon } from '@numlet/base-sampled';
import { factory, filter as main } from './main.js';

/** Applies a filter of sections or of taps. */
const filter = /* @__PURE__ */ accelerated(main, { factory }, addon);

export { filter as default, filter };
