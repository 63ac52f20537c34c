export { checkVander, checkVanderLayout } from './check.js';
export type { VanderKernels } from './fill.js';
export { fill as fillArray } from './generated/fill.array.js';
export { fill as fillFloat32 } from './generated/fill.float32.js';
export { fill as fillFloat64 } from './generated/fill.float64.js';
export { fill as fillOther } from './generated/fill.other.js';
