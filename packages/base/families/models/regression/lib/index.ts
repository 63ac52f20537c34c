export { type Basis, type Factored, factor, fitWorkspace, problemOf, toCoordinates, unshifting } from './basis.js';
export { type Data, dataOf, readModelOptions } from './data.js';
export {
  cholesky,
  type Doubled,
  gramOf,
  heightOf,
  identity,
  solved,
  times,
  timesDoubled,
  workspaceFor,
  zeros,
} from './dense.js';
export { coefficientsOf, criticalOf, robustSpread, rootsOf, scaled, spreadOf } from './inference.js';
export { bulkLike, errorsAt, newRowsOf, type Predictor, perRow, readPredictOptions } from './predict.js';
export { summaryOf, withMethods } from './summary.js';
export type { Bulk, Model, ModelOptions, Predicting, Predictors, Values } from './types.js';
export { toUnits, type Units, unitsOf } from './units.js';
