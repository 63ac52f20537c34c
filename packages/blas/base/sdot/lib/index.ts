import { accelerated } from '@numlet/base-native';
import { float32Kernels } from '@numlet/base-sums';
import { sdot } from './main.js';
import { ndarray } from './ndarray.js';

/** The dot product of two float32 vectors. */
const routine = /* @__PURE__ */ accelerated(sdot, { ndarray }, float32Kernels);

export { routine as default, routine as sdot };
