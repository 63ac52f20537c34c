export { checkVander, checkVanderLayout } from './check.js';
export { fill as fillArray } from './fill.js' with { copy: 'array' };
export { fill as fillFloat32 } from './fill.js' with { copy: 'float32' };
export { fill as fillFloat64 } from './fill.js' with { copy: 'float64' };
export { fill as fillOther } from './fill.js' with { copy: 'other' };
export type { VanderKernels } from './fill.js';
