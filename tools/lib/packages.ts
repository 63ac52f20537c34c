import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import { Failure, readJson, root } from './shell.ts';
import { exportedNames, parse } from './syntax.ts';

export interface Package {
  /** What follows `numlet/` in an import, such as `blas/ext/base/dvander` or `base/check`. */
  path: string;
  /** On npm, such as `@numlet/blas-ext-base-dvander`. */
  name: string;
  dir: string;
  /** The same from the root, with forward slashes. A core's has its room: `packages/base/runtime/check`. */
  folder: string;
}

/** Where the build writes the packages that it derives. Git ignores it, and it holds no workspace. */
export const DERIVED = 'derived';

export const isDerived = (pkg: Package): boolean => pkg.folder.startsWith(`${DERIVED}/`);

export const nameOf = (path: string): string => `@numlet/${path.replaceAll('/', '-')}`;

/** The package that is, or would be, in a folder below packages/ or derived/. A room is no part of its name. */
export function packageIn(folder: string): Package {
  const path = folder.replace(/^[^/]+\//, '').replace(/^base\/.*\//, 'base/');
  return { path, name: nameOf(path), dir: join(root, folder), folder };
}

function below(folder: string): Package[] {
  const dir = join(root, folder);
  if (existsSync(join(dir, 'lib/index.ts'))) return [packageIn(folder)];
  return (existsSync(dir) ? readdirSync(dir, { withFileTypes: true }) : [])
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap((entry) => below(`${folder}/${entry.name}`));
}

export const byPath = (a: Package, b: Package): number => (a.path < b.path ? -1 : 1);

/** Every folder below packages/ that has a lib/index.ts, in path order. */
export const writtenPackages = (): Package[] => below('packages').sort(byPath);

/** Those, and the derived ones, which every command writes first. */
export const allPackages = (): Package[] => [...below('packages'), ...below(DERIVED)].sort(byPath);

export function packageAt(path: string): Package {
  const places = path.startsWith('base/')
    ? below('packages/base')
    : [`packages/${path}`, `${DERIVED}/${path}`].flatMap(below);
  const pkg = places.find((other) => other.path === path);
  if (!pkg) throw new Failure(`There is no package ${path}`);
  return pkg;
}

/**
 * The packages at or below the given paths or folders, so a room serves too. With none given: those at or below the
 * working directory, or all.
 */
export function selectPackages(paths: readonly string[]): Package[] {
  const all = allPackages();
  const here = relative(root, process.cwd()).replaceAll(sep, '/');
  if (paths.length === 0 && !/^(packages|derived)\//.test(here)) return all;
  return (paths.length > 0 ? paths : [here]).flatMap((given) => {
    const path = given.replace(/^(packages|derived)\/|\/$/g, '');
    const isBelow = (inner: string): boolean => `${inner}/`.startsWith(`${path}/`);
    const found = all.filter(
      (pkg) => pkg.name === path || isBelow(pkg.path) || isBelow(pkg.folder.replace(/^[^/]+\//, '')),
    );
    if (found.length === 0) throw new Failure(`No package is at or below ${path}`);
    return found;
  });
}

/** The files below a folder whose names match; none if there is no such folder. */
export function filesIn(dir: string, pattern: RegExp): string[] {
  if (!existsSync(dir)) return [];
  const names = readdirSync(dir, { recursive: true }) as string[];
  return names
    .filter((name) => pattern.test(name.replaceAll(sep, '/')))
    .sort()
    .map((name) => join(dir, name));
}

/** The pages in docs. An example there may have modules installed. */
export const guides = (): string[] => filesIn(join(root, 'docs'), /^(?!.*node_modules).*\.md$/);

function captured(files: readonly string[], pattern: RegExp): string[] {
  const found = files.flatMap((file) => [...readFileSync(file, 'utf8').matchAll(pattern)].map((match) => match[1]));
  return [...new Set(found)].sort();
}

/** The specifiers by which the files import numlet, such as `@numlet/base-native/kit` and `numlet/stats`. */
export function specifiersOf(files: readonly string[]): string[] {
  return captured(files, /(?:from |import |import\(|require\()['"](@numlet\/[\w/-]+|numlet(?:\/[\w/-]+)?)['"]/g);
}

/** The names of the single packages that the files import. */
export function importsOf(files: readonly string[]): string[] {
  return [...new Set(specifiersOf(files).flatMap((specifier) => /^@numlet\/[^/]+/.exec(specifier) ?? []))];
}

/** The paths, without `.h`, of the numlet headers that the files include. */
export function includesOf(files: readonly string[]): string[] {
  return captured(files, /^#include "numlet\/([\w/-]+)\.h"/gm);
}

export function hasAddon(pkg: Package): boolean {
  return existsSync(join(pkg.dir, 'src/addon.c'));
}

export const addonName = (pkg: Package): string => `${pkg.name.replace('@numlet/', '')}.node`;

/** The header of a package's C API, as a program includes it. The cores in base have none, but for base/native. */
export function publicHeader(pkg: Package): string | undefined {
  const header = `numlet/${pkg.path.replaceAll('-', '_')}.h`;
  return existsSync(join(pkg.dir, 'include', header)) ? header : undefined;
}

/** What a maintainer states about a package, under `numlet` in its manifest. */
export interface Traits {
  /** Node's build of each package that uses it holds a copy, to save loading a file. It has no state, class or addon. */
  inline?: boolean;
  /** Node's build of each package that uses it loads it at the first call. It exports only functions. */
  lazy?: boolean;
  /** Not part of the API: it is left out of `numlet/...` and of the catalogue, and its users pin its version. */
  private?: boolean;
  /** The C functions that the build compiles to WebAssembly, as lib/generated/wasm.ts. */
  wasm?: string[];
  /** Other paths for a routine, each with the name that it exports there. The build derives a package for each. */
  aliases?: Record<string, string>;
  /** For formulas, that of an element-wise function: a formula in its inputs x, y and z, and in dx, dy and dz. */
  differential?: string;
}

export function traitsOf(pkg: Package): Traits {
  const file = join(pkg.dir, 'package.json');
  const {
    inline,
    lazy,
    private: hidden,
    wasm,
    aliases,
    differential,
  } = (existsSync(file) && readJson<{ numlet?: Traits }>(file).numlet) || {};
  return {
    ...(inline && { inline }),
    ...(lazy && { lazy }),
    ...(hidden && { private: hidden }),
    ...(wasm && { wasm }),
    ...(differential && { differential }),
    ...(aliases && { aliases }),
  };
}

export const isCore = (pkg: Package): boolean => pkg.path.startsWith('base/');

/** The subpaths that a package exports: `''`, and such as `'/kit'`. */
export function subpathsOf(pkg: Package): string[] {
  const lib = join(pkg.dir, 'lib');
  return ['', ...filesIn(lib, /^[^/]+\/index\.ts$/).map((index) => `/${relative(lib, dirname(index))}`)];
}

const exportsByText = new Map<string, string[]>();

/** The name under which a package exports its routine beside `default`. A core has none. */
export function routineName(pkg: Package): string | undefined {
  const text = readFileSync(join(pkg.dir, 'lib/index.ts'), 'utf8');
  const names = exportsByText.get(text) ?? exportedNames(parse(text, 'ts'));
  exportsByText.set(text, names);
  return names.includes('default') ? names.find((name) => name !== 'default') : undefined;
}

/** The package and the subpath that a specifier such as `@numlet/base-native/kit` names. */
export function resolveName(specifier: string, all: readonly Package[]): { pkg: Package; subpath: string } {
  const [, name, subpath] = /^(@numlet\/[^/]+)(.*)$/.exec(specifier) as string[];
  return { pkg: all.find((other) => other.name === name) as Package, subpath };
}

/** The modules that Node has its own version of: `host` for lib/host.node.ts beside lib/host.ts. */
export function variantsOf(pkg: Package): string[] {
  return filesIn(join(pkg.dir, 'lib'), /^\w+\.node\.ts$/).map((file) => basename(file, '.node.ts'));
}
