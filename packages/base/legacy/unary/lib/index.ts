export { unary } from './main.js';
export type { Results, Unary, UnaryKernels, UnarySpec } from './types.js';
