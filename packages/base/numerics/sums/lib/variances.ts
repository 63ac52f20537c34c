// The copies of the variance's loop for plain arrays, and for all other indexed ones but Float64Array.
export { variance as varianceArray } from './generated/variance.array.js';
export { variance as varianceOther } from './generated/variance.other.js';
