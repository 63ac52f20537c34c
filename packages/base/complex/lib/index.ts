export { Complex64 } from './complex64.js';
export { Complex128 } from './complex128.js';
