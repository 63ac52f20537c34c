import { accelerated } from '@numlet/base-native';
import { gcusome as main } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** Marks each position by which at least k elements have been truthy. */
const gcusome = /* @__PURE__ */ accelerated(main, { ndarray }, addon);

export { gcusome as default, gcusome };
