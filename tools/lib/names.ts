// What other libraries call each routine. tools/names.tsv feeds the site's search, the catalogue and npm's keywords.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Package, traitsOf } from './packages.ts';
import { root } from './shell.ts';

const rows = readFileSync(join(root, 'tools/names.tsv'), 'utf8').trimEnd().split('\n').slice(1);

/** By the path of a routine, or by the folder of a distribution. */
export const OTHER_NAMES: ReadonlyMap<string, string[]> = new Map(
  rows
    .map((row) => row.split('\t'))
    .map(([path, ...cells]) => [path, cells.flatMap((cell) => (cell ? cell.split(', ') : []))]),
);

/** The folder of a distribution stands for all its members; any other package stands for itself. */
export const subjectOf = ({ path }: Package): string => /^stats\/base\/dists\/[^/]+/.exec(path)?.[0] ?? path;

/** Those of the table, and then stdlib's, which are the routine's aliases. */
export function otherNamesOf(pkg: Package): string[] {
  return [...new Set([...(OTHER_NAMES.get(subjectOf(pkg)) ?? []), ...Object.values(traitsOf(pkg).aliases ?? {})])];
}
