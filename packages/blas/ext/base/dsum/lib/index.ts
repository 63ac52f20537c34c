import { accelerated } from '@numlet/base-native';
import { dsum } from './main.js';
import { addon, ndarray } from './ndarray.js';

/** The compensated sum of N elements of `x`. */
const routine = /* @__PURE__ */ accelerated(dsum, { ndarray }, addon);

export { routine as default, routine as dsum };
