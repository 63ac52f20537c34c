// Which package needs which, read from the imports and the #include lines.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { namespacesOf } from './namespaces.ts';
import { allPackages, filesIn, includesOf, type Package, specifiersOf, traitsOf } from './packages.ts';
import { Failure } from './shell.ts';

const scanned = new Map<string, { specifiers: string[]; headers: string[] }>();

/** What a package's source imports and includes of numlet. It is read once. */
export function sourcesOf(pkg: Package): { specifiers: string[]; headers: string[] } {
  const found = scanned.get(pkg.path) ?? {
    specifiers: specifiersOf(filesIn(join(pkg.dir, 'lib'), /^(?!generated\/).*\.ts$/)),
    headers: includesOf(['src', 'include'].flatMap((dir) => filesIn(join(pkg.dir, dir), /\.[ch]$/))),
  };
  scanned.set(pkg.path, found);
  return found;
}

/** The packages that a package's TypeScript imports, and those whose headers its C includes. */
export function dependenciesOf(pkg: Package, all: readonly Package[]): { ts: Package[]; c: Package[] } {
  const need = (found: Package | undefined, what: string): Package => {
    if (!found) throw new Failure(`${pkg.path}: no package provides ${what}`);
    return found;
  };
  const byName = (name: string): Package =>
    need(
      all.find((other) => other.name === name),
      name,
    );
  // C names have underscores where paths have hyphens.
  const owns = (other: Package, header: string): boolean =>
    `${header}/`.startsWith(`${other.path.replaceAll('-', '_')}/`);
  const byHeader = (header: string): Package =>
    need(
      all.find((other) => owns(other, header)),
      `numlet/${header}.h`,
    );
  const others = (list: Package[]): Package[] => all.filter((other) => other.path !== pkg.path && list.includes(other));
  return {
    ts: others(sourcesOf(pkg).specifiers.map((specifier) => byName(specifier.split('/', 2).join('/')))),
    c: others(sourcesOf(pkg).headers.map(byHeader)),
  };
}

/** The cores of which Node's build of a package holds a copy. */
export function inlinedIn(pkg: Package, all: readonly Package[]): Package[] {
  const inlined = (user: Package): Package[] => dependenciesOf(user, all).ts.filter((core) => traitsOf(core).inline);
  const found = new Set(inlined(pkg));
  for (const core of found) for (const other of inlined(core)) found.add(other);
  return [...found];
}

/** The packages that an import names: one, or those members of a namespace and its inner ones that are among `words`. */
function namedBy(specifier: string, words: ReadonlySet<string>, all: readonly Package[]): Package[] {
  const isWithin = (inner: string, outer: string): boolean => `${inner}/`.startsWith(`${outer}/`);
  const named = all.filter((pkg) => isWithin(specifier, pkg.name) || isWithin(specifier, `numlet/${pkg.path}`));
  if (named.length > 0 || specifier.startsWith('@')) return named;
  return namespacesOf(all)
    .filter(({ path }) => isWithin(`numlet/${path}`, specifier))
    .flatMap((namespace) => [...namespace.routines].flatMap(([name, pkg]) => (words.has(name) ? [pkg] : [])));
}

/** The packages given, and everything that they or the files need. */
export function closure(
  packages: readonly Package[],
  files: readonly string[] = [],
  all: readonly Package[] = allPackages(),
): Package[] {
  const words = new Set(files.flatMap((file) => readFileSync(file, 'utf8').match(/\w+/g) ?? []));
  const named = [
    ...packages,
    ...['@numlet/base-native', ...specifiersOf(files)].flatMap((name) => namedBy(name, words, all)),
  ];
  const names = new Set(named.map((pkg) => pkg.name));
  const found = new Set(all.filter((pkg) => names.has(pkg.name)));
  for (const pkg of found) {
    const { ts, c } = dependenciesOf(pkg, all);
    for (const other of [...ts, ...c]) found.add(other);
  }
  return [...found];
}
