export { checkVander, checkVanderLayout } from './check.js';
export type { VanderKernels } from './fill.js';
export { fillVander } from './fill.js';
