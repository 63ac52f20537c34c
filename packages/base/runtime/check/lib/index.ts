export { checkFloat32Array, checkFloat64Array, isFloat32Array, isFloat64Array, typedArrayName } from './arrays.js';
export { describe, rangeError, typeError } from './errors.js';
export { checkBoolean, checkChoice, checkFunction, checkInteger, checkNumber, checkOptions } from './values.js';
