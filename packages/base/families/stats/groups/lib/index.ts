export { addon } from './addon.js';
export { extremesOf, groupedExtreme, groupedPosition } from './extremes.js';
export { groupingOf, groupsOf } from './groups.js';
export { codeKeys } from './keys.js';
export { groupedSpread, groupedTotal, meansOf, spreadsOf } from './moments.js';
export { groupedMedianRoutine, groupedQuantileRoutine, quantilesOf } from './quantiles.js';
export { columnOf, weightsOf } from './routine.js';
export type * from './types.js';
