export { byParts, withRealFactor } from './complex.js';
export { direction } from './direction.js';
export { elementwise } from './main.js';
export type { Argument, Binary, Result, ResultDType, Ternary, Unary } from './public.js';
export type { Run } from './runs.js';
export { byRuns } from './runs.js';
export type { Signatures } from './signatures.js';
export { ARITHMETIC, FLOATING, FLOATING_OR_COMPLEX, PREDICATE, REAL } from './signatures.js';
export type { ComplexRule, Kernels, Loop, Loops, Part, Spec } from './spec.js';
