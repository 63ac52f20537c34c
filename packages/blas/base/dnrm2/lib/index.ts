import { accelerated } from '@numlet/base-native';
import ddot from '@numlet/blas-base-ddot';
import { dnrm2 } from './main.js';
import { ndarray } from './ndarray.js';

/** The Euclidean norm of a float64 vector. */
const routine = /* @__PURE__ */ accelerated(dnrm2, { ndarray }, ddot);

export { routine as default, routine as dnrm2 };
