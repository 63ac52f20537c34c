export { copy as copyOther } from './copy.js';
export { fill as fillOther } from './fill.js';
export { gather } from './gather.js';
export { copy as copyArray } from './generated/copy.array.js';
export { extreme as extremeFloat64 } from './generated/extremes.float64.js';
export { fill as fillArray } from './generated/fill.array.js';
export { extremeGeneric, runningGeneric } from './generic.js';
export { spacingScale, spacingStep } from './spacing.js';
export { copyTyped, fillTyped } from './typed.js';
