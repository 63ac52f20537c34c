import type { Bulk, Model, ModelOptions, Predicting, Values } from '@numlet/base-regression';

export interface GlmOptions extends ModelOptions {
  /** `'binomial'` has the logit link, and `'poisson'` the logarithm. */
  family: 'binomial' | 'poisson';
  /** A known term of the linear predictor in each row, such as the logarithm of an exposure. */
  offset?: Values;
  /** With false, a fit that does not converge is returned, and not thrown. */
  strict?: boolean;
  /** By default 100. */
  maxIterations?: number;
}

export interface PredictOptions {
  /** `'response'`, the default, is the probability or the mean count, and `'link'` the linear predictor. */
  type?: 'response' | 'link';
  /** The offset of each new row. A fit that had one needs it. */
  offset?: number | Values;
  /** By default that of the fit. */
  alpha?: number;
}

export interface GeneralizedModel<Y = number[]>
  extends Model<Y>,
    Predicting<PredictOptions, { interval: 'confidence' }> {
  family: GlmOptions['family'];
  deviance: number;
  /** That of the model with only the intercept and the offset, where it has them. */
  nullDeviance: number;
  /** Their squares sum to the deviance. */
  devianceResiduals: Bulk<Y>;
  iterations: number;
  converged: boolean;
  /** Why it has not converged. */
  message?: string;
  /** If there is separation: the columns that cause it alone, or else those that do together. */
  separated: string[];
}
