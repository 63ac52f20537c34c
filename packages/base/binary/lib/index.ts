export { direction } from './direction.js';
export { binary } from './main.js';
export type { Binary, BinaryKernels, BinarySpec, Run } from './types.js';
