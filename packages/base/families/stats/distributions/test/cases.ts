// Reads a distribution's table into the calls of each member, for the tests, tools/stdlib and tools/accuracy.
import { BOUNDS, type Case, distributionCases, type Kind } from '../../../../../../tools/testing/probability.ts';

type Rows<T> = Record<Kind, T[][]>;

export type Table = Rows<number> & { summaries?: Rows<number | null>; mgf?: Rows<number> };

export interface MemberCase extends Case {
  args: number[];
  /** The most that its error may be, in proportion to its scale. */
  bound: number;
}

const KINDS = ['ordinary', 'hard'] as const;

/** The columns of a row of summaries, after the parameters. */
const SUMMARIES = ['mean', 'median', 'mode', 'variance', 'stdev', 'skewness', 'kurtosis', 'entropy'];

/** A value of the variable may cross zero as a difference from this. */
function locationOf(name: string, parameters: readonly number[]): number {
  const [a, b, c, d] = parameters.map(Math.abs);
  if (/^(cauchy|cosine|gumbel|laplace|levy|logistic|normal)$/.test(name)) return a;
  if (/^(arcsine|triangular|uniform)$/.test(name)) return Math.min(a, b);
  return name === 'frechet' ? c : name === 'truncated-normal' ? Math.min(a, b, c + d) : 0;
}

/** The cases of each member that the distribution might have, by the member's name. */
export function casesOf(name: string, table: Table): Record<string, MemberCase[]> {
  const cases: Record<string, MemberCase[]> = {};
  const add = (member: string, variant: Case['variant'], kind: Kind, args: number[], expected: number, floor = 0) => {
    const scale = Math.max(Math.abs(expected), floor, 1e-300);
    const bound = BOUNDS[member === 'skewness' || member === 'kurtosis' ? 'hard' : kind];
    cases[member] ??= [];
    cases[member].push({ routine: `${name}/${member}`, variant, kind, args, expected, scale, bound });
  };

  for (const { routine, variant, kind, args: given, expected, scale } of distributionCases({ [name]: table })) {
    const args = given as number[];
    // stdlib calls the mass function of the signed rank statistic its pdf.
    const member = routine.replace('signrank/pmf', 'signrank/pdf').split('/')[1];
    const floor = member === 'quantile' ? Math.max(scale, locationOf(name, args.slice(1))) : scale;
    add(member, variant, kind, args, expected, floor);
    if (variant === 'log') add(`log${member}`, '', kind, args, expected, scale);
  }
  for (const kind of KINDS) {
    for (const row of table[kind]) {
      const [lower, upper] = row.slice(-5);
      const ln = upper < lower ? Math.log(upper) : Math.log1p(-lower);
      if (Math.min(lower, upper) > 1e-300) add('logcdf', 'upper', kind, row.slice(0, -7), ln);
    }
    for (const row of table.mgf?.[kind] ?? []) add('mgf', '', kind, row.slice(0, -1), row[row.length - 1]);
    for (const row of table.summaries?.[kind] ?? []) {
      const args = row.slice(0, -SUMMARIES.length) as number[];
      for (const [k, value] of row.slice(args.length).entries()) {
        const floor = k < 3 ? locationOf(name, args) : k < 5 ? 0 : 1;
        if (value !== null) add(SUMMARIES[k], '', kind, args, value, floor);
      }
    }
  }
  return cases;
}

/** In proportion to the case's scale. It is Infinity for NaN. */
export function errorIn(actual: number, { expected, scale }: MemberCase): number {
  if (actual === expected) return 0;
  return Number.isFinite(actual - expected) ? Math.abs(actual - expected) / scale : Infinity;
}
