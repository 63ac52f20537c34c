import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { dependenciesOf } from './graph.ts';
import { describe } from './manifest.ts';
import { otherNamesOf, subjectOf } from './names.ts';
import { hasAddon, isCore, type Package, publicHeader, traitsOf } from './packages.ts';

/** A routine with its aliases, or a distribution with its members. It has one page. */
export interface Subject {
  path: string;
  /** From the root. */
  page: string;
  packages: Package[];
}

/** `pages` has the page of each derived package, by its path. */
export function subjectsOf(all: readonly Package[], pages: ReadonlyMap<string, string>): Subject[] {
  const aliases = new Set(all.flatMap((pkg) => Object.keys(traitsOf(pkg).aliases ?? {})));
  const subjects = new Map<string, Subject>();
  for (const pkg of all.filter((other) => !traitsOf(other).private && !aliases.has(other.path))) {
    const path = subjectOf(pkg);
    const page = pages.get(pkg.path) ?? `${pkg.folder}/README.md`;
    subjects.set(path, subjects.get(path) ?? { path, page, packages: [] });
    subjects.get(path)?.packages.push(pkg);
  }
  return [...subjects.values()];
}

function row({ path, page, packages }: Subject, all: readonly Package[]): string {
  const [pkg] = packages;
  const hasHeader = (one: Package): boolean =>
    Boolean(publicHeader(one)) || (isCore(one) && existsSync(join(one.dir, 'include')));
  const isPortable = [pkg, ...dependenciesOf(pkg, all).ts].some((used) => traitsOf(used).wasm);
  const c = [packages.some(hasHeader) && 'header', hasAddon(pkg) && 'addon', isPortable && 'wasm'].filter(Boolean);
  const members = packages.map((member) => posix.basename(member.path)).join(', ');
  const text = (path === pkg.path ? describe(pkg) : `Its ${members}.`)
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .replaceAll('|', '\\|');
  const aliases = traitsOf(pkg).aliases ?? {};
  const names = otherNamesOf(pkg).filter((name) => !Object.values(aliases).includes(name));
  const others = [...names, ...Object.keys(aliases)].join(', ');
  return `| [${path}](${posix.relative('docs', page)}) | ${text}${others && ` _Also: ${others}._`} | ${c.join(', ')} |`;
}

/** The text of docs/catalogue.md. */
export function catalogue(all: readonly Package[], pages: ReadonlyMap<string, string>): string {
  const subjects = subjectsOf(all, pages);
  const group = ({ path }: Subject): string =>
    path.startsWith('stats/base/dists/') ? 'distributions' : path.split('/')[0];
  const groups = [...new Set(subjects.map(group))]
    .filter((name) => name !== 'base')
    .sort()
    .concat('base');
  const sections = groups.map((name) =>
    [
      `## ${name}\n`,
      '| Package | What it does | C |',
      '| --- | --- | --- |',
      ...subjects.filter((subject) => group(subject) === name).map((subject) => row(subject, all)),
    ].join('\n'),
  );
  return `# Catalogue

The package at \`a/b/c\` is \`@numlet/a-b-c\` on its own, and \`numlet/a/b/c\` in the whole library. "Also" gives what
NumPy, SciPy, pandas and R call it; a path there is stdlib's, and works here too. In the last column, "header" means that
[C can call it](c-api.md), "addon" that it has an addon of its own, and "wasm" that it has WebAssembly.
\`npm run sync\` writes this page.

${sections.join('\n\n')}
`;
}
