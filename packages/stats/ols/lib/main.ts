import { rangeError } from '@numlet/base-check';
import { fTail } from '@numlet/base-distributions';
import { digitsOf, significant, type TableOptions } from '@numlet/base-inference';
import { vectorOf } from '@numlet/base-linalg';
import {
  bulkLike,
  coefficientsOf,
  criticalOf,
  type Doubled,
  dataOf,
  errorsAt,
  factor,
  type ModelOptions,
  newRowsOf,
  type Predictor,
  type Predictors,
  perRow,
  readModelOptions,
  readPredictOptions,
  rootsOf,
  summaryOf,
  timesDoubled,
  toCoordinates,
  toUnits,
  type Units,
  unitsOf,
  unshifting,
  type Values,
  withMethods,
} from '@numlet/base-regression';
import { NOISE, residualsOf, solutionOf, spreadFor, squaresOf, waldOf } from './solve.js';
import type { IntervalOptions, LinearModel } from './types.js';

interface Line extends Predictor {
  solution: Doubled;
  yUnits: Units;
  sigma: number;
  df: number;
  isWeighted: boolean;
}

/** The variance of a new value is that of the errors over its weight. */
function newWeightsOf({ isWeighted }: Line, given: unknown, rows: number): Float64Array {
  if (given === undefined && isWeighted)
    throw new TypeError('predict: a prediction interval of a weighted fit needs options.weights');
  const weights = perRow('weights', given ?? 1, rows);
  const bad = weights.findIndex((weight) => weight < 0);
  if (bad >= 0) throw rangeError('predict', `options.weights[${bad}]`, 'at least 0', weights[bad]);
  return weights;
}

function predict(line: Line, X: unknown, given?: IntervalOptions, ...surplus: unknown[]): unknown {
  const { interval, alpha, weights } = readPredictOptions(
    line,
    given,
    surplus,
    ['confidence', 'prediction'],
    ['weights'],
  );
  const { design, shaped } = newRowsOf(line, X);
  const { shift, scale } = line.yUnits;
  const start = vectorOf(new Float64Array(design.rows).fill(shift * scale));
  const fit = timesDoubled(design, line.solution, undefined, start).data.map((value) => value / scale);
  if (!interval) return shaped(fit);
  const newWeights = interval === 'prediction' ? newWeightsOf(line, weights, fit.length) : undefined;
  const stderr = errorsAt(line, toCoordinates(line.basis, design)).map((value) => value / scale);
  const errors = newWeights?.map((weight, i) => Math.hypot(stderr[i], line.sigma / Math.sqrt(weight))) ?? stderr;
  const critical = criticalOf(alpha, line.df);
  const limit = (sign: number): unknown => shaped(fit.map((value, i) => value + sign * critical * errors[i]));
  return { fit: shaped(fit), lower: limit(-1), upper: limit(1), stderr: shaped(stderr) };
}

/** Replaces y by the fitted values, and brings those and the residuals back to the user's units. */
function toFitted(y: Float64Array, residuals: Float64Array, { shift, scale }: Units): void {
  for (let i = 0; i < y.length; i++) {
    y[i] = (y[i] - residuals[i]) / scale + shift;
    residuals[i] /= scale;
  }
}

function printer(model: LinearModel<unknown>, { formula, isWeighted }: Line, robust: ModelOptions['robust']) {
  return (options?: TableOptions): string => {
    const digits = digitsOf(options);
    const show = (value: number): string => significant(value, digits);
    const { sigma, df, r2, adjustedR2, fStatistic, fPValue } = model;
    const slopes = model.rank - +formula.intercept;
    const title = `${isWeighted ? 'Weighted' : 'Ordinary'} least squares, on ${model.n} rows`;
    const test = `F-statistic: ${show(fStatistic)} on ${slopes} and ${df} DF, p-value: ${show(fPValue)}\n`;
    return `${summaryOf(title, model, 't', robust, digits)}
Residual standard error: ${show(sigma)} on ${df} degrees of freedom
Multiple R-squared: ${show(r2)}, Adjusted R-squared: ${show(adjustedR2)}
${slopes > 0 ? test : ''}`;
  };
}

export function ols<Y extends Values>(X: Predictors, y: Y, options?: ModelOptions): LinearModel<Y>;
export function ols(X: unknown, response: unknown, given?: ModelOptions, ...surplus: unknown[]): unknown {
  const data = dataOf(
    'ols',
    X,
    response,
    readModelOptions('ols', given, surplus, [], [[/^offset$/, 'subtract it from y']]),
  );
  const { formula, isNamed, y, weights, count, robust, alpha, dropped } = data;
  const yUnits = unitsOf(y, formula.intercept) as Units;
  const { shift, scale } = yUnits;
  toUnits(vectorOf(y), [yUnits]);
  const [roots, rootScale] = rootsOf(weights);
  const factored = factor(data, roots, y);
  const { basis, design, effects } = factored;
  const solution = solutionOf(data, factored, roots);
  const residuals = residualsOf(design, solution, y);

  const rank = basis.kept.length;
  const [df, slopes] = [count - rank, rank - +formula.intercept];
  const [unexplained, explained] = squaresOf(data, residuals, roots);
  const deviation = df > 0 ? Math.sqrt(unexplained / df) : NaN;
  const spread = spreadFor(data, factored, roots, residuals, deviation);
  const origin = vectorOf(Float64Array.from(basis.kept, (_, k) => (k === 0 ? shift * scale : 0)));
  const values = timesDoubled(unshifting(basis), solution, undefined, origin).data;
  // An intercept of 0 is what is left when the shifts cancel.
  const shifts = basis.units.reduce((sum, units, k) => sum + Math.abs(units.shift * units.scale * values[k]), 0);
  if (Math.abs(values[0]) < NOISE * shifts) values[0] = 0;

  const total = slopes > 0 ? explained + unexplained : unexplained;
  let fStatistic = NaN;
  if (slopes > 0) fStatistic = (robust ? waldOf(effects, spread, rank - slopes) : explained / deviation ** 2) / slopes;
  const logWeights = weights?.reduce((sum, weight) => (weight > 0 ? sum + Math.log(weight) : sum), 0) ?? 0;
  const logVariance = Math.log(unexplained / count) - 2 * (Math.log(scale) + Math.log(rootScale));
  const logLikelihood = (logWeights - count * (Math.log(2 * Math.PI) + 1 + logVariance)) / 2;
  toFitted(y, residuals, yUnits);
  const sigma = deviation / scale / rootScale;
  const model = {
    ...coefficientsOf(data, { basis, values, spread, yScale: scale, df }),
    r2: slopes > 0 ? explained / total : 0,
    adjustedR2: df > 0 ? 1 - ((unexplained / total) * (df + slopes)) / df : NaN,
    sigma,
    fStatistic,
    fPValue: fTail(fStatistic, slopes, df, true, false),
    logLikelihood,
    aic: 2 * (rank + 1 - logLikelihood),
    rank,
    df,
    n: count,
    dropped,
    alpha,
    fitted: bulkLike(response, y),
    residuals: bulkLike(response, residuals),
  };
  const line: Line = {
    formula,
    isNamed,
    basis,
    spread,
    alpha,
    solution,
    yUnits,
    sigma,
    df,
    isWeighted: weights !== undefined,
  };
  // Not as closures, which would keep the design alive.
  return withMethods(model, {
    predict: predict.bind(undefined, line),
    print: printer(model as LinearModel<unknown>, line, robust),
  });
}
