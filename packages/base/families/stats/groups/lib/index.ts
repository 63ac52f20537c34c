export { addon } from './addon.js';
export { extremesOf, groupedExtreme, groupedPosition } from './extremes.js';
export { groupingOf, groupsOf } from './groups.js';
export { codeKeys } from './keys.js';
export { groupedSpread, groupedTotal, meansOf, spreadsOf, totalsOf } from './moments.js';
export { type Printable, printable } from './print.js';
export { groupedMedianRoutine, groupedQuantileRoutine, quantilesOf } from './quantiles.js';
export { columnOf, weightsOf } from './routine.js';
export type * from './types.js';
