import { accelerated } from '@numlet/base-native';
import { znancount as main } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Counts the elements that have no NaN part. */
const znancount = /* @__PURE__ */ accelerated(main, { ndarray }, addon);

export { znancount as default, znancount };
