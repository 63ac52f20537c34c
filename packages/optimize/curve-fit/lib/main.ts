import { checkBoolean, rangeError, typeError } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';
import { covarianceOf, Fit } from '@numlet/base-marquardt';
import { isNDArrayLike } from '@numlet/base-ndarray';
import { KINDS, numbersOf } from '@numlet/base-operands';
import {
  boxOf,
  checkFinite,
  finiteOf,
  floatsOf,
  listOf,
  outcomeOf,
  plainOf,
  readSolverOptions,
  Stop,
  startOf,
  whyStopped,
} from '@numlet/base-solving';
import { formOf, modelOf, NAME, type Points } from './model.js';
import type { CurveFit, CurveFitOptions } from './types.js';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !isNDArrayLike(value) && !(Symbol.iterator in value);

/** `width` is that of a row, or 0 for single values. */
function pointsOf(given: unknown, check = (values: Float64Array) => values): { points: Points; width: number } {
  const view = numbersOf(NAME, 'x', given, KINDS.realOrBool);
  const [length, width = 0] = view.shape;
  if (length === undefined || view.shape.length > 2)
    throw rangeError(NAME, 'the rank of x', '1 or 2', view.shape.length);
  const all = check(floatsOf(view));
  return {
    points: width ? Array.from({ length }, (_, i) => plainOf(all.subarray(i * width, (i + 1) * width))) : all,
    width,
  };
}

function ofLength(name: string, given: unknown, length: number): Float64Array {
  const values = checkFinite(NAME, name, listOf(NAME, name, given));
  if (values.length !== length) throw rangeError(NAME, `the length of ${name}`, `that of x, ${length}`, values.length);
  return values;
}

function sigmasOf(sigma: unknown, length: number): Float64Array | undefined {
  if (sigma === undefined) return;
  const values = ofLength('sigma', typeof sigma === 'number' ? new Float64Array(length).fill(sigma) : sigma, length);
  for (const value of values) if (value <= 0) throw rangeError(NAME, 'each sigma', 'positive', value);
  return values;
}

function boundsOf(bounds: unknown, names: readonly string[] | undefined): unknown {
  if (!names || bounds === undefined) return bounds;
  if (!isRecord(bounds) || Object.keys(bounds).some((name) => !names.includes(name)))
    throw typeError(NAME, 'bounds', `a record with keys among ${names.join(', ')}`, bounds);
  return names.map((name) => (Object.hasOwn(bounds, name) ? bounds[name] : null));
}

function main(
  given: unknown,
  x: unknown,
  y: unknown,
  p0: unknown,
  settings?: CurveFitOptions,
  ...surplus: unknown[]
): unknown {
  const names = isRecord(p0) ? Object.keys(p0) : undefined;
  const list = names?.map((name) => finiteOf(NAME, `p0.${name}`, (p0 as Record<string, unknown>)[name]));
  const start = startOf(NAME, 'p0', listOf(NAME, 'p0', list ?? p0)).values;
  const { value, slopes } = modelOf(given, names);
  const options = readSolverOptions(NAME, settings, surplus, ['sigma', 'absoluteSigma', 'bounds']);
  const { absoluteSigma = false, maxEvaluations = 20_000 * (start.length + 1) } = options;
  checkBoolean(NAME, 'absoluteSigma', absoluteSigma);
  const { points, width } = pointsOf(x, (values) => checkFinite(NAME, 'x', values));
  const { length } = points;
  const observed = ofLength('y', y, length);
  const sigmas = sigmasOf(options.sigma, length);
  const box = boxOf(NAME, boundsOf(options.bounds, names), start);
  if (length < start.length) throw rangeError(NAME, 'the number of points', `at least ${start.length}`, length);

  let evaluations = 0;
  const weigh = (out: Float64Array): void => {
    if (sigmas) for (let i = 0; i < length; i++) out[i] /= sigmas[i];
  };
  const residuals = (params: Float64Array, out: Float64Array): void => {
    if (evaluations >= maxEvaluations) throw new Stop(`found no minimum in ${maxEvaluations} evaluations`);
    evaluations++;
    value(points, params, out);
    for (let i = 0; i < length; i++) out[i] -= observed[i];
    weigh(out);
  };
  const jacobian = (params: Float64Array, columns: Float64Array[]): void => {
    for (const [j, column] of columns.entries()) {
      slopes?.[j](points, params, column);
      weigh(column);
    }
  };
  const fit = new Fit({ length, box, residuals, jacobian: slopes && jacobian }, start);
  const why = whyStopped(() => fit.run());

  const { params, cost, triangle } = fit;
  const { matrix, rank } = covarianceOf(
    triangle,
    slopes ? 1e-15 : 1e-10,
    plainOf(box.low).map((low, j) => low === box.high[j]),
  );
  const df = length - rank;
  const scale = absoluteSigma ? 1 : df > 0 ? cost / df : NaN;
  const covariance = matrix.map((row) => row.map((cell) => (cell === Infinity ? cell : cell * scale)));
  const stderr = params.map((_, j) => Math.sqrt(covariance[j]?.[j]));

  function predict(at: unknown): number | Float64Array {
    const isNumber = typeof scalarOf(at) === 'number';
    const read = pointsOf(isNumber ? [at] : at);
    const isRow = width > 0 && read.width === 0;
    const own = isRow ? read.points.length : read.width;
    if (own !== width) throw rangeError(NAME, 'the width of x', `that of the data, ${width}`, own);
    const out = new Float64Array(isRow ? 1 : read.points.length);
    value(isRow ? [plainOf(read.points as Float64Array)] : read.points, params, out);
    return isNumber || isRow ? out[0] : out;
  }

  function print(): string {
    const row = (...cells: string[]): string => cells.map((cell) => cell.padStart(14)).join('');
    const rows = plainOf(params).map((p, j) => row(names?.[j] ?? `${j}`, p.toPrecision(6), stderr[j].toPrecision(4)));
    return [
      row('parameter', 'estimate', 'stderr'),
      ...rows,
      `Sum of squares ${cost.toPrecision(6)} on ${df} degrees of freedom`,
    ].join('\n');
  }

  const fields = {
    params: formOf(names, params),
    stderr: formOf(names, stderr),
    covariance,
    residual: cost,
    df,
    evaluations,
  };
  // As methods, these stay out of a log and of a clone.
  Object.defineProperties(fields, { predict: { value: predict }, print: { value: print } });
  return outcomeOf(NAME, fields, why, options.strict);
}

/** Fits a model to data by least squares, with the standard errors of its parameters. */
export const curveFit = /* @__PURE__ */ Object.defineProperty(main, 'name', { value: NAME }) as CurveFit;
