// What the comparisons with stdlib's distributions share: its list of packages, and the calls that mpmath has answered.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, root } from '../lib/shell.ts';

export const DISTS = 'stats/base/dists';

export type Member = (...args: number[]) => number;

/** By distribution and member. A row is the arguments, and then the exact value as the sum of two doubles. */
export type Calls = Record<string, Record<string, number[][]>>;

/** `python3 tools/tables/probability --ordinary` writes these. */
export const tabledCalls = (): Calls => readJson<Calls>(join(root, 'tools/stdlib/fixtures/distributions.json'));

const packagesIn = (dir: string): string[] =>
  readdirSync(dir).filter((name) => existsSync(join(dir, name, 'package.json')));

/** The members of each distribution, as stdlib's own folders have them. */
export function stdlibMembers(): [distribution: string, members: string[]][] {
  const dir = join(root, 'tools/compare/node_modules/@stdlib', DISTS);
  return packagesIn(dir).map((name) => [name, packagesIn(join(dir, name))]);
}

/** Whether stdlib can answer a call in good time. It counts the signed ranks by recursion. */
export const isQuick = (distribution: string, row: readonly number[]): boolean =>
  distribution !== 'signrank' || row[1] <= 60;
