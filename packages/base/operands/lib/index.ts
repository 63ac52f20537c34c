export { dimGiven, dimsGiven } from './dims.js';
export { isInteger, KINDS } from './kinds.js';
export { CORRECTION, MISSING, OUTPUT, refuseOutput } from './mistakes.js';
export { isRow, readNested, shapeOfNested } from './nested.js';
export { arrayOf, describing, numbersOf, outputOf, plainIfScalar } from './read.js';
export type { ArrayInput, ArrayOutput, DTypeOfInput, NumericDTypeOf, PlainInput, Reduced } from './types.js';
