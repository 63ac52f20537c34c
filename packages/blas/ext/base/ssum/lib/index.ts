import { accelerated } from '@numlet/base-native';
import { float32Kernels } from '@numlet/base-sums';
import { ssum } from './main.js';
import { ndarray } from './ndarray.js';

/** The compensated sum of a float32 vector. */
const routine = /* @__PURE__ */ accelerated(ssum, { ndarray }, float32Kernels);

export { routine as default, routine as ssum };
