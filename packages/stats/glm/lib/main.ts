import { checkChoice, rangeError } from '@numlet/base-check';
import { digitsOf, finiteOption, flagOption, significant, type TableOptions } from '@numlet/base-inference';
import type { Mistakes } from '@numlet/base-input';
import { type Matrix, vectorOf } from '@numlet/base-linalg';
import {
  bulkLike,
  coefficientsOf,
  criticalOf,
  type Data,
  dataOf,
  errorsAt,
  factor,
  newRowsOf,
  type Predictor,
  type Predictors,
  perRow,
  readModelOptions,
  readPredictOptions,
  robustSpread,
  rootsOf,
  scaled,
  summaryOf,
  times,
  toCoordinates,
  unshifting,
  type Values,
  withMethods,
  zeros,
} from '@numlet/base-regression';
import { outcomeOf } from '@numlet/base-solving';
import { FAMILIES, type Family } from './families.js';
import { devianceOf, type Estimate, maximize } from './newton.js';
import { separatingNames } from './separation.js';
import type { GeneralizedModel, GlmOptions, PredictOptions } from './types.js';

const OPTIONS = ['family', 'offset', 'strict', 'maxIterations'];

const MISTAKES: Mistakes = [
  [/^exposure$/, 'give its logarithm as offset'],
  [/^maxit(er)?$/, 'use maxIterations'],
  [/^link$/, 'the link is the logit for binomial, and the logarithm for poisson'],
  [/^start(params)?$/, 'no start is needed'],
];

const USUAL_ITERATIONS = 100;

interface Curve extends Predictor {
  family: Family;
  position: Matrix;
  hasOffset: boolean;
}

function predict(
  curve: Curve,
  X: unknown,
  given?: PredictOptions & { interval?: string },
  ...surplus: unknown[]
): unknown {
  const {
    interval,
    alpha,
    offset,
    type = 'response',
  } = readPredictOptions(curve, given, surplus, ['confidence'], ['type', 'offset']);
  checkChoice('predict', 'options.type', type, ['response', 'link']);
  if (offset === undefined && curve.hasOffset)
    throw new TypeError('predict: the fit had an offset, so it needs options.offset');
  const { design, shaped } = newRowsOf(curve, X);
  const offsets = perRow('offset', offset === undefined ? 0 : offset, design.rows);
  const coordinates = toCoordinates(curve.basis, design);
  const eta = times(coordinates, curve.position).data.map((value, i) => value + offsets[i]);
  const { mean, slope } = type === 'link' ? { mean: (value: number) => value, slope: () => 1 } : curve.family;
  const fit = shaped(eta.map((value) => mean(value)));
  if (!interval) return fit;
  // The interval is made on the scale of the link, so that it stays within the limits of the mean.
  const errors = errorsAt(curve, coordinates);
  const critical = criticalOf(alpha, undefined);
  const limit = (sign: number): unknown => shaped(eta.map((value, i) => mean(value + sign * critical * errors[i])));
  return { fit, lower: limit(-1), upper: limit(1), stderr: shaped(errors.map((error, i) => error * slope(eta[i]))) };
}

function printer(model: GeneralizedModel<unknown>, { formula, family }: Curve, robust: GlmOptions['robust']) {
  return (options?: TableOptions): string => {
    const digits = digitsOf(options);
    const show = (value: number): string => significant(value, digits + 1);
    const { n, df, nullDeviance, deviance, aic, iterations, message } = model;
    return `${summaryOf(`${family.title}, on ${n} rows`, model, 'z', robust, digits)}
    Null deviance: ${show(nullDeviance)} on ${n - +formula.intercept} degrees of freedom
Residual deviance: ${show(deviance)} on ${df} degrees of freedom
AIC: ${show(aic)}

${message ? `Not converged: ${message}` : `Iterations: ${iterations}`}
`;
  };
}

/** `constant` is the intercept's coordinate. */
function nullDevianceOf(family: Family, data: Data, constant: Matrix): number {
  const { y, weights, offset, formula } = data;
  if (!formula.intercept) return devianceOf(family, { y, weights, eta: offset ?? new Float64Array(y.length) });
  // Rows at a limit of y have the same deviance, which is found once.
  let [total, atLeast, atMost, sum] = [0, 0, 0, 0];
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i] : 1;
    total += weight;
    sum += weight * y[i];
    atLeast += weight * +(y[i] === 0);
    atMost += weight * +(y[i] === family.most);
  }
  if (atLeast === total || atMost === total) return 0;
  if (offset) return devianceOf(family, maximize(family, constant, data, USUAL_ITERATIONS));
  const eta = family.link(sum / total);
  let deviance = atLeast * family.deviance(0, eta) + (atMost && atMost * family.deviance(family.most, eta));
  for (let i = 0; i < y.length; i++)
    if (y[i] * (family.most - y[i]) > 0) deviance += (weights ? weights[i] : 1) * family.deviance(y[i], eta);
  return deviance;
}

/** What is found row by row. It takes over the estimate's arrays. */
function fitOf(family: Family, { y, weights, eta, roots: devianceResiduals, scores: residuals }: Estimate) {
  let deviance = 0;
  let logLikelihood = 0;
  for (let i = 0; i < y.length; i++) {
    const weight = weights ? weights[i] : 1;
    const own = weight > 0 ? weight * family.deviance(y[i], eta[i]) : 0;
    deviance += own;
    if (weight > 0) logLikelihood += family.logLikelihood(y[i], weight, eta[i], own);
    eta[i] = family.mean(eta[i]);
    residuals[i] = y[i] - eta[i];
    devianceResiduals[i] = (2 * +(residuals[i] >= 0) - 1) * Math.sqrt(own);
  }
  return { deviance, logLikelihood, fitted: eta, residuals, devianceResiduals };
}

export function glm<Y extends Values>(X: Predictors, y: Y, options: GlmOptions): GeneralizedModel<Y>;
export function glm(X: unknown, response: unknown, given?: GlmOptions, ...surplus: unknown[]): unknown {
  const options = readModelOptions('glm', given, surplus, OPTIONS, MISTAKES);
  checkChoice('glm', 'options.family', options.family, Object.keys(FAMILIES));
  const family = FAMILIES[options.family as GlmOptions['family']];
  const strict = flagOption('glm', 'strict', options.strict, true);
  const maxIterations = finiteOption('glm', 'maxIterations', options.maxIterations, USUAL_ITERATIONS);
  if (!(Number.isInteger(maxIterations) && maxIterations >= 1 && maxIterations <= 1e4))
    throw rangeError('glm', 'options.maxIterations', 'an integer from 1 to 10000', maxIterations);
  const data = dataOf('glm', X, response, options);
  family.check(data);

  const { formula, isNamed, count, robust, alpha, dropped } = data;
  const { basis, design } = factor(data, rootsOf(data.weights)[0]);
  const rank = basis.kept.length;
  const coordinates = toCoordinates(basis, design);
  const estimate = maximize(family, coordinates, data, maxIterations);
  // The coordinates have taken the place of the design, so that is read again.
  const separated = estimate.escape
    ? separatingNames(family, dataOf('glm', X, response, options), basis, estimate.escape)
    : [];
  const failure = estimate.escape
    ? `there is separation: some outcomes are predicted perfectly by ${separated.join(', ')}, so no finite coefficients are best`
    : estimate.failure;

  let spread = scaled(zeros(rank, rank), NaN);
  if (!failure && !(robust && count === rank)) {
    spread = estimate.spread as Matrix;
    if (robust) spread = robustSpread(data, coordinates, spread, estimate.roots, estimate.scores);
    spread = times(estimate.mixing, spread);
  }
  const position = vectorOf(estimate.position);
  const values = times(toCoordinates(basis, unshifting(basis)), position).data;
  const { deviance, logLikelihood, fitted, residuals, devianceResiduals } = fitOf(family, estimate);
  const model = {
    ...coefficientsOf(data, { basis, values, spread, yScale: 1 }),
    family: options.family,
    deviance,
    nullDeviance: nullDevianceOf(family, data, coordinates.column(0)),
    logLikelihood,
    aic: 2 * (rank - logLikelihood),
    rank,
    df: count - rank,
    n: count,
    dropped,
    alpha,
    fitted: bulkLike(response, fitted),
    residuals: bulkLike(response, residuals),
    devianceResiduals: bulkLike(response, devianceResiduals),
    iterations: estimate.iterations,
    separated,
  };
  const curve: Curve = {
    formula,
    isNamed,
    basis,
    spread,
    alpha,
    family,
    position,
    hasOffset: data.offset !== undefined,
  };
  // Not as closures, which would keep the design alive.
  withMethods(model, {
    predict: predict.bind(undefined, curve),
    print: printer(model as GeneralizedModel<unknown>, curve, robust),
  });
  return outcomeOf('glm', model, failure, strict);
}
