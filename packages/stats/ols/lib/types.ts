import type { Model, Predicting, Values } from '@numlet/base-regression';

export interface IntervalOptions {
  /** `'confidence'` is for the mean at a row, and `'prediction'` for a new value there. */
  interval: 'confidence' | 'prediction';
  /** By default that of the fit. */
  alpha?: number;
  /** For a prediction interval, the weight of each new row. A weighted fit needs it. */
  weights?: number | Values;
}

export interface LinearModel<Y = number[]> extends Model<Y>, Predicting<{ alpha?: number }, IntervalOptions> {
  /** The share of the variation that is explained: about the mean, or with no intercept about 0. */
  r2: number;
  adjustedR2: number;
  /** The standard deviation of the errors, at a weight of 1. */
  sigma: number;
  /** The test that all coefficients but the intercept are 0. */
  fStatistic: number;
  fPValue: number;
}
