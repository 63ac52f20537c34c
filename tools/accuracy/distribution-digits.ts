// The errors in ulps of the distributions' members on ordinary arguments, beside stdlib's.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../compare/table.ts';
import { nameOf } from '../lib/packages.ts';
import { readJson, root, run } from '../lib/shell.ts';
import { type Calls, DISTS, isQuick, type Member, stdlibMembers } from '../stdlib/distributions.ts';
import { stdlib } from '../stdlib/peer.ts';
import { errorsOf, meanOf } from './last-digits.ts';

const POINTS = 200;

const COLUMNS = [/^p[dm]f$/, /^cdf$/, /^quantile$/];

/** The mean errors of one member. */
interface Errors {
  member: string;
  ours: number;
  theirs: number;
}

const show = (ulps: number): string => (ulps < 1e4 ? ulps.toFixed(ulps < 9.95 ? 1 : 0) : 'over 10^4');
const pair = (errors?: Errors): string => (errors ? `${show(errors.ours)} (${show(errors.theirs)})` : '-');

/** The share of its allowance that a member takes. */
const shareOf = ({ ours, theirs }: Errors): number => ours / Math.max(1, 2 * theirs);

/** Next to the zero of a log density an ulp is tiny, and one point would decide the mean. */
const isTelling = (member: string, row: readonly number[]): boolean =>
  !/^logp/.test(member) || row.at(-2) === 0 || Math.abs(row.at(-2) as number) > 0.05;

function errorAt(f: Member, row: number[]): number {
  const exact = row.at(-2) as number;
  if (Number.isFinite(exact)) return errorsOf(f, [row], 0)[0];
  return f(...row.slice(0, -2)) === exact ? 0 : Infinity;
}

async function measure(name: string, member: string, calls: Calls): Promise<Errors> {
  const path = `${DISTS}/${name}/${member}`;
  const rows = calls[name][member].filter((row) => isQuick(name, row) && isTelling(member, row));
  const both: Member[] = [(await import(nameOf(path))).default, stdlib(path)];
  const [ours, theirs] = both.map((f) => meanOf(rows.map((row) => errorAt(f, row))));
  return { member, ours, theirs: Number.isNaN(theirs) ? Infinity : theirs };
}

/** The table, and the members whose mean error is neither under an ulp nor within twice stdlib's. */
export async function compareDistributionDigits(): Promise<{ text: string; short: string[] }> {
  const file = join(root, '.cache/accuracy/distributions.json');
  mkdirSync(join(file, '..'), { recursive: true });
  run('python3', ['tools/tables/probability', '--ordinary', String(POINTS), file]);
  const calls = readJson<Calls>(file);
  const body: string[][] = [];
  const short: string[] = [];
  for (const [name, members] of stdlibMembers()) {
    const all = await Promise.all(members.filter((one) => one !== 'ctor').map((one) => measure(name, one, calls)));
    const [nearest] = all.toSorted((a, b) => shareOf(b) - shareOf(a));
    const main = COLUMNS.map((pattern) => pair(all.findLast(({ member }) => pattern.test(member))));
    body.push([name, ...main, nearest.ours > 0 ? `${nearest.member} ${pair(nearest)}` : '-']);
    short.push(...all.filter((errors) => !(shareOf(errors) <= 1)).map(({ member }) => `${name} ${member}`));
  }
  return { text: table(['Distribution', 'pdf or pmf', 'cdf', 'quantile', 'Nearest to the limit'], body), short };
}
