export { addon } from './compiled.js';
export { productError, sumError } from './doubled.js';
export { eigen, eigenLength } from './eigen.js';
export type { Inverse, Problem } from './fit.js';
export { conditionOf, fitLength, refine, triangleInverse, triangulate } from './fit.js';
export { applyQ, factorQR, formQ, reflectionLength } from './householder.js';
export { clearBelow, constant, half, Matrix, maxAbsOf, ONES, vectorOf } from './matrix.js';
export type { Operand, VectorsOptions } from './operands.js';
export {
  checkFinite,
  checkRows,
  exported,
  firstNonFinite,
  floatsOf,
  operandOf,
  refuseOptions,
  resultOf,
  squareOf,
  wantsVectors,
} from './operands.js';
export { type Lanes, nativePowers } from './powers.js';
export { columnSums, exponentOf, scaleFor, scaleOf, shifted, toScales } from './scales.js';
export { singular, singularLength } from './singular.js';
export type { Factors } from './square.js';
export { factorSquare, solveSquare, squareWorkspace } from './square.js';
export { leadingSigns } from './sweeps.js';
export { checkSymmetric } from './symmetry.js';
export { solveLower } from './triangular.js';
export { lengthOf, Workspace } from './workspace.js';
