export { pickNormalKernels } from './addon.js';
export { normalDensities, normalQuantiles, normalTails } from './arrays.js';
