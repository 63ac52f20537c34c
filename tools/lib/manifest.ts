import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { dependenciesOf, inlinedIn, sourcesOf, usedBy } from './graph.ts';
import { otherNamesOf } from './names.ts';
import { namespacesOf } from './namespaces.ts';
import { filesIn, hasAddon, isCore, isDerived, type Package, subpathsOf, traitsOf, variantsOf } from './packages.ts';
import { Failure, readJson, root } from './shell.ts';

type Json = Record<string, unknown>;

/** The fields of a manifest that a maintainer writes, beside its traits. Sync derives all others. */
const WRITTEN = ['bin'];

/** The condition under which the compiler, in this repository, reads a package's source. */
const SOURCE = '@numlet/source';

const from = (dir: string, target: string): string => relative(dir, target).replaceAll(sep, '/');

/** The first sentence of the README. */
export function describe(pkg: Package): string {
  const file = join(pkg.dir, 'README.md');
  const paragraph = existsSync(file) ? readFileSync(file, 'utf8').split(/\n\n+/)[1] : undefined;
  if (!paragraph) throw new Failure(`${pkg.path}: README.md needs a title, then a sentence that says what it does`);
  return paragraph
    .replace(/\s+/g, ' ')
    .trim()
    .split(/(?<=\.) (?=[A-Z`])/)[0];
}

/** What base/native's build kit reads: the C sources and the gyp target. */
function nativeField(pkg: Package, uses: readonly Package[]): Json {
  const sources = (pattern: RegExp): string[] =>
    filesIn(join(pkg.dir, 'src'), pattern).map((file) => from(pkg.dir, file));
  return {
    sources: sources(/^(?!addon\.c)[^/]+\.c$/),
    ...(hasAddon(pkg) && { addon: sources(/^addon(\/.+)?\.c$/) }),
    uses: uses.map((other) => other.name),
  };
}

/** Where each tool finds an entry. `dist` is the folder of its files; docs/architecture.md says what each is for. */
function conditions(dist: string, forRequire: string): Json {
  const file = (end: string): string => `${dist}/index.${end}`;
  return {
    require: { types: file('d.cts'), module: file(forRequire), 'react-native': file(forRequire), default: file('cjs') },
    default: { types: file('d.mts'), module: file('js'), node: file('mjs'), default: file('js') },
  };
}

/** `#name` for each lib/name.node.ts: Node gets that file, and other runtimes lib/name.ts. */
function importsField(pkg: Package): Json {
  const entries = variantsOf(pkg).map((name) => [
    `#${name}`,
    { [SOURCE]: `./lib/${name}.node.ts`, node: `./dist/${name}.node.js`, default: `./dist/${name}.js` },
  ]);
  return entries.length > 0 ? { imports: Object.fromEntries(entries) } : {};
}

/** What a package needs at run time and to compile its C. Whatever is private may change in any release, so is pinned. */
function dependenciesField(pkg: Package, all: readonly Package[], version: string): Json {
  const holders = [pkg, ...inlinedIn(pkg, all)];
  const imported = holders.flatMap((holder) => dependenciesOf(holder, all).ts);
  const { ts, c } = dependenciesOf(pkg, all);
  // A routine's declarations spell out its signatures, and those name the classes of this core.
  const arrays = isCore(pkg) ? undefined : usedBy(pkg, all, 'ts').find((other) => other.path === 'base/ndarray');
  const needed = all.filter((other) => {
    if (other === arrays) return true;
    const isHeld = holders.includes(other);
    return ts.includes(other) || c.includes(other) || (imported.includes(other) && !isHeld);
  });
  const specifiers = holders.flatMap((holder) => sourcesOf(holder).specifiers);
  const isPinned = (other: Package): boolean =>
    traitsOf(other).private || specifiers.includes(`${other.name}/internal`);
  const entries = needed.map((other) => [other.name, isPinned(other) ? version : `^${version}`]);
  return entries.length > 0 ? { dependencies: Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1))) } : {};
}

export function manifestOf(pkg: Package, all: readonly Package[]): Json {
  const file = join(pkg.dir, 'package.json');
  const old = existsSync(file) ? readJson<Json>(file) : {};
  const { version, license, engines } = readJson<Json & { version: string }>(join(root, 'package.json'));
  const has = (path: string): boolean => existsSync(join(pkg.dir, path));
  const task = (name: string): string => `node ${from(pkg.dir, join(root, 'tools/run.mjs'))} ${name}`;
  const subpaths = subpathsOf(pkg);
  const entry = (subpath: string): Json => ({
    [SOURCE]: `./lib${subpath}/index.ts`,
    ...conditions(`./dist${subpath}`, isCore(pkg) || subpath === '/internal' ? 'js' : 'shim.cjs'),
  });
  const numlet = {
    ...traitsOf(pkg),
    ...((has('include') || has('src')) && nativeField(pkg, dependenciesOf(pkg, all).c)),
  };
  return {
    name: pkg.name,
    version,
    description: describe(pkg).replaceAll('`', ''),
    keywords: [...new Set(['numlet', ...pkg.path.split('/'), ...otherNamesOf(pkg)])],
    license,
    type: 'module',
    sideEffects: false,
    engines,
    main: './dist/index.cjs',
    types: './dist/index.d.cts',
    ...(subpaths.length > 1 && {
      typesVersions: {
        '*': Object.fromEntries(subpaths.slice(1).map((name) => [name.slice(1), [`./dist${name}/index.d.cts`]])),
      },
    }),
    exports: {
      ...Object.fromEntries(subpaths.map((subpath) => [`.${subpath}`, entry(subpath)])),
      './package.json': './package.json',
    },
    ...importsField(pkg),
    ...Object.fromEntries(WRITTEN.filter((key) => key in old).map((key) => [key, old[key]])),
    files: [
      'dist',
      ...['bin', 'include', 'src'].filter(has),
      ...(hasAddon(pkg) ? ['prebuilds'] : []),
      ...filesIn(join(pkg.dir, 'docs'), /\.svg$/).map((svg) => from(pkg.dir, svg)),
    ],
    scripts: {
      build: task('build'),
      test: task('test'),
      ...(has('benchmark/benchmark.ts') && { bench: task('bench') }),
    },
    ...dependenciesField(pkg, all, version),
    publishConfig: { access: 'public' },
    ...(Object.keys(numlet).length > 0 && { numlet }),
  };
}

export function tsconfigOf(pkg: Package, all: readonly Package[]): Json {
  return {
    extends: from(pkg.dir, join(root, 'tsconfig.base.json')),
    references: dependenciesOf(pkg, all).ts.map((other) => ({ path: from(pkg.dir, other.dir) })),
  };
}

const TOOL_WORKSPACES = ['tools/benchmark', 'tools/prepare', 'tools/testing'];

/** The root's manifest: the workspaces, and the entries of `numlet`, the whole library. */
export function rootManifest(all: readonly Package[]): Json {
  // Each entry other than a routine: its subpath, and its folder.
  const namespaces = namespacesOf(all).map(({ path }) => [path, `./dist/namespaces${path && '/'}${path}`]);
  const cores = all
    .filter((pkg) => isCore(pkg) && !traitsOf(pkg).private)
    .flatMap((pkg) =>
      subpathsOf(pkg)
        .filter((subpath) => subpath !== '' && subpath !== '/internal')
        .map((subpath) => [pkg.path + subpath, `./dist/lib/${pkg.path}/dist${subpath}`]),
    );
  const listed = [...namespaces, ...cores];
  const hidden = all.filter((pkg) => traitsOf(pkg).private).map((pkg) => [`./${pkg.path}`, null]);
  return {
    ...readJson<Json>(join(root, 'package.json')),
    main: './dist/namespaces/index.cjs',
    types: './dist/namespaces/index.d.cts',
    typesVersions: {
      '*': {
        ...Object.fromEntries(listed.slice(1).map(([path, dist]) => [path, [`${dist}/index.d.cts`]])),
        'dist/*': ['./dist/*'],
        '*': ['./dist/lib/*/dist/index.d.cts'],
      },
    },
    exports: {
      ...Object.fromEntries(listed.map(([path, dist]) => [path ? `./${path}` : '.', conditions(dist, 'js')])),
      ...Object.fromEntries(hidden),
      './base/*': conditions('./dist/lib/base/*/dist', 'js'),
      './*': conditions('./dist/lib/*/dist', 'shim.cjs'),
      './package.json': './package.json',
    },
    workspaces: [...all.filter((pkg) => !isDerived(pkg)).map((pkg) => pkg.folder), ...TOOL_WORKSPACES],
  };
}
