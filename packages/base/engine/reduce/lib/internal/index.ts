// The library's own routines take all their values from here, so that a bundle holds one copy of this core.
export { byParts, partsOf } from '../complex.js';
export { type Counter, counter } from '../counter.js';
export { fold, stepOf } from '../fold.js';
export { guardSum, mayOverflow, writeIfIntegersFit } from '../overflow.js';
export { AVERAGES, checkInput, EXTREMES, resultDType, STATISTICS, SUMS } from '../policies.js';
export { reducer } from '../reducer.js';
