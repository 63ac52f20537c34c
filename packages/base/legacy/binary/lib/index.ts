export { direction } from '@numlet/base-elementwise';
export { binary } from './main.js';
export type { Binary, BinaryKernels, BinarySpec, Run } from './types.js';
