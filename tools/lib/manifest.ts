import { existsSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { filesIn, hasAddon, importsOf, includesOf, isInlined, type Package } from './packages.ts';
import { Failure, readJson, root } from './shell.ts';

type Json = Record<string, unknown>;

/** The fields of a manifest that a maintainer writes. Sync derives all others. */
const WRITTEN = ['imports', 'bin', 'gitHead'];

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
    ts: others(importsOf(filesIn(join(pkg.dir, 'lib'), /\.ts$/)).map(byName)),
    c: others(includesOf(['src', 'include'].flatMap((dir) => filesIn(join(pkg.dir, dir), /\.[ch]$/))).map(byHeader)),
  };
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

export function manifestOf(pkg: Package, all: readonly Package[]): Json {
  const file = join(pkg.dir, 'package.json');
  const old = existsSync(file) ? readJson<Json>(file) : {};
  const { version } = readJson<{ version: string }>(join(root, 'lerna.json'));
  const { license, engines } = readJson<Json>(join(root, 'package.json'));
  const { ts, c } = dependenciesOf(pkg, all);
  // A flat file imports what the cores in it do.
  const reached = new Set(ts);
  for (const core of reached) {
    if (isInlined(core.name) && !isInlined(pkg.name))
      for (const other of dependenciesOf(core, all).ts) reached.add(other);
  }
  const needed = all.filter(
    (other) => ts.includes(other) || c.includes(other) || (reached.has(other) && !isInlined(other.name)),
  );
  const has = (path: string): boolean => existsSync(join(pkg.dir, path));
  const task = (name: string): string => `node ${from(pkg.dir, join(root, 'tools/run.mjs'))} ${name}`;
  const flat = !isInlined(pkg.name) && ts.some((other) => isInlined(other.name));
  const entry = (stem: string): Json => ({
    types: `./docs/types/${stem}.d.ts`,
    ...(flat && { module: `./dist/${stem}.js`, node: `./dist/${stem}.flat.js` }),
    default: `./dist/${stem}.js`,
  });
  const subpaths = filesIn(join(pkg.dir, 'lib'), /^[^/]+\/index\.ts$/).map(
    (index) => from(join(pkg.dir, 'lib'), index).split('/')[0],
  );
  return {
    name: pkg.name,
    version,
    description: describe(pkg).replaceAll('`', ''),
    keywords: ['numlet', ...new Set(pkg.path.split('/'))],
    license,
    type: 'module',
    sideEffects: false,
    engines,
    types: './docs/types/index.d.ts',
    exports: {
      '.': entry('index'),
      ...Object.fromEntries(subpaths.map((name) => [`./${name}`, entry(`${name}/index`)])),
      './package.json': './package.json',
    },
    ...Object.fromEntries(WRITTEN.filter((key) => key in old).map((key) => [key, old[key]])),
    files: [
      'dist',
      'docs/types/**/*.d.ts',
      ...['bin', 'include', 'src'].filter(has),
      ...(hasAddon(pkg) ? ['prebuilds'] : []),
      ...filesIn(join(pkg.dir, 'docs'), /\.svg$/).map((svg) => from(pkg.dir, svg)),
    ],
    scripts: {
      build: task('build'),
      test: task('test'),
      ...(has('benchmark/benchmark.ts') && { bench: task('bench') }),
    },
    ...(needed.length > 0 && {
      dependencies: Object.fromEntries(
        needed
          .map((other) => other.name)
          .sort()
          .map((name) => [name, `^${version}`]),
      ),
    }),
    publishConfig: { access: 'public' },
    ...((has('include') || has('src')) && { numlet: nativeField(pkg, c) }),
  };
}

export function tsconfigOf(pkg: Package, all: readonly Package[]): Json {
  return {
    extends: from(pkg.dir, join(root, 'tsconfig.base.json')),
    references: dependenciesOf(pkg, all).ts.map((other) => ({ path: from(pkg.dir, other.dir) })),
  };
}

const TOOL_WORKSPACES = ['tools/benchmark', 'tools/testing'];

/** The root's manifest: the workspaces, and `numlet`, the whole library, which bundles them. */
export function rootManifest(all: readonly Package[]): Json {
  const { version } = readJson<{ version: string }>(join(root, 'lerna.json'));
  return {
    ...readJson<Json>(join(root, 'package.json')),
    version,
    workspaces: [...all.map((pkg) => `packages/${pkg.path}`), ...TOOL_WORKSPACES],
    // Any version, so that npm takes the workspaces even while lerna is raising their versions.
    dependencies: Object.fromEntries(
      all
        .map((pkg) => pkg.name)
        .sort((a, b) => a.localeCompare(b, 'en'))
        .map((name) => [name, '*']),
    ),
  };
}
