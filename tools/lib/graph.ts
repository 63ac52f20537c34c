// Which package needs which, read from the imports and the #include lines.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { namespacesOf } from './namespaces.ts';
import { allPackages, byPath, filesIn, includesOf, type Package, specifiersOf, traitsOf } from './packages.ts';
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

interface Dependencies {
  ts: Package[];
  c: Package[];
}

function findDependencies(pkg: Package, all: readonly Package[]): Dependencies {
  const provider = (what: string, provides: (other: Package) => boolean): Package => {
    const found = all.find(provides);
    if (!found) throw new Failure(`${pkg.path}: no package provides ${what}`);
    return found;
  };
  const byName = (name: string): Package => provider(name, (other) => other.name === name);
  // C names have underscores where paths have hyphens.
  const byHeader = (header: string): Package =>
    provider(`numlet/${header}.h`, (other) => `${header}/`.startsWith(`${other.path.replaceAll('-', '_')}/`));
  const others = (list: Package[]): Package[] =>
    [...new Set(list)].filter((other) => other.path !== pkg.path).sort(byPath);
  return {
    ts: others(sourcesOf(pkg).specifiers.map((specifier) => byName(specifier.split('/', 2).join('/')))),
    c: others(sourcesOf(pkg).headers.map(byHeader)),
  };
}

const graphs = new WeakMap<readonly Package[], Map<string, Dependencies>>();

/** The packages that a package's TypeScript imports, and those whose headers its C includes. */
export function dependenciesOf(pkg: Package, all: readonly Package[]): Dependencies {
  const known = graphs.get(all) ?? new Map<string, Dependencies>();
  graphs.set(all, known);
  if (!known.has(pkg.path)) known.set(pkg.path, findDependencies(pkg, all));
  return known.get(pkg.path) as Dependencies;
}

/** A package, followed by all that it reaches through its TypeScript, or through its C. */
export function usedBy(pkg: Package, all: readonly Package[], language: keyof Dependencies): Package[] {
  const used = new Set([pkg]);
  for (const user of used) for (const other of dependenciesOf(user, all)[language]) used.add(other);
  return [...used];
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

/** The scripts, and the suites that they import by a relative path. */
function withSharedModules(scripts: readonly string[]): string[] {
  const files = new Set(scripts);
  for (const file of files) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/^(?:import|\}).* ['"](\.[^'"]*\.ts)['"];$/gm)) {
      if (existsSync(join(dirname(file), path))) files.add(join(dirname(file), path));
    }
  }
  return [...files];
}

/** The packages given, and everything that they or the scripts need. */
export function closure(
  packages: readonly Package[],
  scripts: readonly string[] = [],
  all: readonly Package[] = allPackages(),
): Package[] {
  const files = withSharedModules(scripts);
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
