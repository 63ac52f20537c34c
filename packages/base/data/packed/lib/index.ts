export { BooleanArray } from './bool.js';
export { Complex64Array } from './complex64.js';
export { Complex128Array } from './complex128.js';
export { complexArrayOver } from './result.js';
