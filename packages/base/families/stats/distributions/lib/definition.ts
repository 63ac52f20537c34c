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
  /** The function behind each package. public.ts says which flags follow its parameters. */
  members: { [Member in 'pdf' | 'pmf' | 'cdf' | 'quantile']?: (...args: never[]) => number };
  /** Lines for the READMEs, where they are tested. Each goes to the member with whose name it starts. */
  examples: string[];
  /** What the tests need beside the table of expected values. */
  cases: {
    usual: number[];
    /** The ends of the support, at the usual parameters. */
    support: [low: number, high: number];
    /** Parameters that give NaN. */
    invalid: number[][];
    /** Parameters that put all the probability at one point, and that point. */
    degenerate?: [parameters: number[], point: number][];
    /** Arguments, followed by their exact density or mass. */
    densities?: number[][];
  };
}
