export { type Variation, variationOf } from './analysis.js';
export { associationOf, type Ordinal, type RankCorrelationOptions } from './association.js';
export {
  type GroupedRows,
  type Grouping,
  type Groups,
  isSampleList,
  oneWayOf,
  type Samples,
  variadicSamplesOf,
} from './groups.js';
export { centre, gapOf, type Moments, rescale, rescaleAll } from './moments.js';
export type { Alternative, SidedOptions, TestOptions } from './options.js';
export {
  alphaOf,
  alternativeOf,
  finiteOption,
  flagOption,
  isOptions,
  positiveOf,
  splitOptions,
  strictOptionsOf,
  testOptionsOf,
} from './options.js';
export { MOST_PAIRS, pairingPValue, USUAL_PAIRS } from './pairings.js';
export { hasTies, lowerBound, midranks, pooledRanks } from './ranks.js';
export type { Labels, Sample } from './read.js';
export {
  borrowedNumbersOf,
  checkCounts,
  checkEach,
  checkPaired,
  differencesOf,
  elementsOf,
  finiteOf,
  layoutOf,
  numbersOf,
  orderedOf,
  rowsOf,
} from './read.js';
export type { PrintOptions, SidedResult, TestResult } from './report.js';
export { claimOf, percent, report, show } from './report.js';
export { digitsOf, significant, type TableOptions, tableOf } from './table.js';
export { exactPValue, intervalOf, normalPValue, sidedPValue, symmetricPValue } from './tails.js';
