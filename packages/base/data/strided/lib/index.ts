export type { AccessorArray, ArrowColumn, Collection, ElementOf, IndexedArray } from './accessors.js';
export { accessorsOf, checkCollection, isAccessorArray, isCollection, lengthOf, setsIndexFirst } from './accessors.js';
export type { Order } from './matrix.js';
export { checkLeadingDimension, checkMatrix, isRowMajor } from './matrix.js';
export { checkStrided, checkVector, startOf } from './vector.js';
