import { type Case, errorOf } from '../testing/probability.ts';
import type { Answers } from './peers.ts';

/** The special functions' families. Each distribution is one too. */
const FAMILIES: readonly [title: string, routines: RegExp][] = [
  ['gamma, gammaln, digamma, factorials', /^(gamma|gammaln|digamma|factorial|factorialln)$/],
  ['beta, betaln, binomial coefficients', /^(beta|betaln|binomcoef|binomcoefln)$/],
  ['sinpi, cospi, log1pmx, powm1, deg2rad', /^(sinpi|cospi|log1pmx|powm1|deg2rad)$/],
  ['error functions and inverses', /^erf/],
  ['gammainc and inverse', /^gammainc/],
  ['betainc and inverse', /^betainc/],
];

const familyOf = ({ routine }: Case): string =>
  FAMILIES.find(([, routines]) => routines.test(routine))?.[0] ?? `${routine.split('/')[0]} distribution`;

function errorsOf(cases: readonly Case[], { values }: Answers, isWanted: (item: Case) => boolean): number[] {
  return cases.flatMap((item, i) => (values[i] !== undefined && isWanted(item) ? [errorOf(values[i], item)] : []));
}

/** The worst error, and the share of them above 1e-6. */
function cell(errors: readonly number[]): string {
  if (errors.length === 0) return '-';
  const worst = errors.reduce((a, b) => Math.max(a, b));
  const share = (100 * errors.filter((error) => error > 1e-6).length) / errors.length;
  return (worst > 0.95 ? 'all' : worst.toExponential(0)) + (share > 0 ? ` (${Number(share.toPrecision(2))}%)` : '');
}

export function report(cases: readonly Case[], ours: Answers, peers: readonly Answers[]): string {
  const row = (title: string, isWanted: (item: Case) => boolean): string[] => [
    title,
    cell(errorsOf(cases, ours, (item) => isWanted(item) && item.kind === 'ordinary')),
    ...[ours, ...peers].map((answers) => cell(errorsOf(cases, answers, isWanted))),
  ];
  const head = ['Family', 'numlet, ordinary', ...[ours, ...peers].map(({ name }) => name)];
  const asked = [
    errorsOf(cases, ours, ({ kind }) => kind === 'ordinary'),
    ...[ours, ...peers].map((answers) => errorsOf(cases, answers, () => true)),
  ];
  const rows = [
    head,
    head.map(() => '---'),
    ...[...new Set(cases.map(familyOf))].map((family) => row(family, (item) => familyOf(item) === family)),
    row('All', () => true),
    ['Values compared', ...asked.map(({ length }) => String(length))],
  ];
  const versions = peers.map(({ name, version }) => `${name} ${version}`).join(', ');
  const table = rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
  return `Measured with Node ${process.versions.node} on ${process.platform}-${process.arch}; ${versions}.\n\n${table}`;
}
