import { accelerated } from '@numlet/base-native';
import dvander from '@numlet/blas-ext-base-dvander';
import { gvander } from './main.js';
import { ndarray } from './ndarray.js';

/** Fills a matrix with the powers of a vector's elements. */
const routine = /* @__PURE__ */ accelerated(gvander, { ndarray }, dvander);

export { routine as default, routine as gvander };
