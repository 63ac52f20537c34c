// Makes a `fit` from an estimator: reads and checks the sample, and reports.
import { rangeError } from '@numlet/base-check';
import { digitsOf, finiteOf, type Sample, significant, type TableOptions, tableOf } from '@numlet/base-inference';
import { readStrictOptions } from '@numlet/base-input';

export interface Estimate<Params extends number[] = [number, number]> {
  /** The parameters, in the order in which the distribution's functions take them. */
  params: Params;
  /** Their standard errors, from the observed information. */
  stderr: Params;
  logLikelihood: number;
}

export interface Fitted<Params extends number[]> extends Estimate<Params> {
  /** The names of the parameters. */
  names: string[];
  /** Akaike's criterion. Of distributions fitted to the same sample, the one with the least is preferred. */
  aic: number;
  /** A table of the parameters. */
  print(options?: TableOptions): string;
}

export type Fit<Params extends number[]> = (x: Sample) => Fitted<Params>;

/** What the values must be, in words and as a test. */
export type Support = readonly [needed: string, holds: (value: number) => boolean];

export const POSITIVE: Support = ['positive', (value) => value > 0];

export interface Estimator<Params extends number[] = [number, number]> {
  names: readonly string[];
  /** By default any finite number. */
  support?: Support;
  /** x is in the support, may be overwritten, and varies if there are two parameters. `refuse` gives an error to throw. */
  estimate(x: Float64Array, refuse: (reason: string) => RangeError): Estimate<Params>;
}

export function fitOf<Params extends number[]>(
  distribution: string,
  { names, support, estimate }: Estimator<Params>,
): Fit<Params> {
  const routine = `${distribution}.fit`;
  const refuse = (reason: string): RangeError => new RangeError(`${routine}: ${reason}`);
  return function fit(sample: Sample, options?: unknown, ...surplus: unknown[]): Fitted<Params> {
    readStrictOptions(routine, options, surplus, []);
    const x = finiteOf(routine, 'x', sample, names.length);
    const outside = support ? x.findIndex((value) => !support[1](value)) : -1;
    if (support && outside >= 0) throw rangeError(routine, `x[${outside}]`, support[0], x[outside]);
    if (names.length > 1 && x.every((value) => value === x[0]))
      throw refuse('x is constant, so the likelihood has no maximum');
    const { length } = x;
    const found = estimate(x, refuse);
    const { params, stderr, logLikelihood } = found;
    if (![...params, logLikelihood].every(Number.isFinite))
      throw refuse('the estimates are beyond the range of float64');
    const aic = 2 * (names.length - logLikelihood);
    const print = (format?: TableOptions): string => {
      const digits = digitsOf(format);
      const rows = names.map((name, k) => [name, significant(params[k], digits), significant(stderr[k], digits)]);
      return `Maximum-likelihood fit of the ${distribution} distribution to ${length} values

${tableOf([['', 'Estimate', 'Std. Error'], ...rows])}

Log-likelihood: ${significant(logLikelihood, digits + 1)}, AIC: ${significant(aic, digits + 1)}
`;
    };
    // As a method, it stays out of a log and of a clone.
    return Object.defineProperty({ ...found, names: [...names], aic }, 'print', { value: print }) as Fitted<Params>;
  };
}
