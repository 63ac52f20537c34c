import { accelerated } from '@numlet/base-native';
import dsum from '@numlet/blas-ext-base-dsum';
import { gsum } from './main.js';
import { ndarray } from './ndarray.js';

/** The compensated sum of N elements of `x`. */
const routine = /* @__PURE__ */ accelerated(gsum, { ndarray }, dsum);

export { routine as default, routine as gsum };
