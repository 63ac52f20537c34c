/** The members that are functions of a value, a probability or `t`, and then of the parameters. */
export type Curve = 'pdf' | 'logpdf' | 'pmf' | 'logpmf' | 'cdf' | 'logcdf' | 'quantile' | 'mgf';

/** The members that are functions of the parameters alone. */
export type Summary = 'mean' | 'median' | 'mode' | 'variance' | 'stdev' | 'skewness' | 'kurtosis' | 'entropy';

/** What a constructor asks of one parameter. */
export type Requirement = 'number' | 'positive' | 'probability' | 'integer' | 'count' | 'positiveCount';

/** What a constructor takes. */
export interface Signature {
  /** The name that it is exported by. */
  name: string;
  requirements: Requirement[];
  /** The parameters of a call with no arguments, if there may be one. */
  defaults?: number[];
  /** What holds between two parameters, such as `a < b` or `K <= N`. */
  order?: string[];
}

type Named = (...args: never[]) => unknown;

/**
 * The default export of each file in dists/, from which the build derives the packages of that distribution. It is read
 * before anything is compiled, so it holds only literals and the names of the file's own exported functions.
 */
export interface Definition {
  /** As it follows "The quantile function of". */
  title: string;
  /** Their names, in the order of the arguments. */
  parameters: string[];
  /** What the parameters mean, and which are valid, in Markdown. A list is joined with spaces. */
  domain: string | string[];
  /** The name of a quantile's first argument, if a parameter is called `p`. */
  probability?: string;
  /** The value of the third and last parameter, if that may be left out. */
  optional?: number;
  /**
   * The function behind each package. After its parameters a density takes `log`, a tail `upper` and `log`, and a quantile
   * `upper`. So `logpdf` has the function of `pdf`, and `logcdf` that of `cdf`.
   */
  members: { [Member in Curve | Summary]?: Named };
  /** A member's own loop over a Float64Array. `Loop` in arrays.ts says what it takes. */
  loops?: { [Member in Curve]?: Named };
  /** Such loops that reach a kernel. They come from the core `base/<distribution>-kernels`, which lies in a later room. */
  kernels?: { [Member in Curve]?: string };
  /** With this there is a constructor too, whose objects have all the members. */
  ctor?: Signature;
  /** What a member's manual must add to `domain`. */
  notes?: { [Member in Curve | Summary]?: string };
  /** What the tests need beside the table of expected values. */
  cases: {
    usual: number[];
    /** The ends of the support, at the usual parameters. */
    support: [low: number, high: number];
    /** Parameters that give NaN, from every member that has a first argument. */
    invalid: number[][];
    /** Parameters that put all the probability at one point, and that point. */
    degenerate?: [parameters: number[], point: number][];
    /** Arguments, followed by their exact density or mass. */
    densities?: number[][];
  };
}
