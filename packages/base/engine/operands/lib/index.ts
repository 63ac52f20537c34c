export { checkCast, eachValue, takesValue } from './casts.js';
export type { DimOptions, MoreOptions } from './dims.js';
export { dimGiven, dimOf, dimSetOf, dimsGiven, moreOptions, readDimsOptions } from './dims.js';
export { numbersIn, replacing, valuesIn } from './elements.js';
export { isInteger, KINDS } from './kinds.js';
export { allocateLike, type LikeOptions } from './like.js';
export { CORRECTION, MISSING, OUTPUT, refuseOutput } from './mistakes.js';
export { isRow, readNested, shapeOfNested } from './nested.js';
export {
  arrayOf,
  arrayOfKinds,
  describing,
  numbersOf,
  outputOf,
  outputShaped,
  plainIfScalar,
  valuesOf,
} from './read.js';
export type { ArrayInput, ArrayOutput, DTypeOfInput, NumericDTypeOf, PlainInput, Reduced } from './types.js';
