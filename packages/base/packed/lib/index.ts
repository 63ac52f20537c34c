export { PackedArray } from './array.js';
export { ComplexArray } from './complex.js';
export type { Source } from './store.js';
