import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { Failure, root } from './shell.ts';

export interface Package {
  /** Below packages/, such as `blas/ext/base/dvander`. */
  path: string;
  /** On npm, such as `@numlet/blas-ext-base-dvander`. */
  name: string;
  dir: string;
}

export function packageAt(path: string): Package {
  return { path, name: `@numlet/${path.replaceAll('/', '-')}`, dir: join(root, 'packages', path) };
}

function below(path: string): Package[] {
  const pkg = packageAt(path);
  if (existsSync(join(pkg.dir, 'lib/index.ts'))) return [pkg];
  return readdirSync(pkg.dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== 'node_modules')
    .flatMap((entry) => below(path === '' ? entry.name : `${path}/${entry.name}`));
}

/** Every folder below packages/ that has a lib/index.ts, in path order. */
export function allPackages(): Package[] {
  return below('').sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** The packages at or below the given paths. With no path: those at or below the working directory, or all. */
export function selectPackages(paths: readonly string[]): Package[] {
  const all = allPackages();
  const here = relative(join(root, 'packages'), process.cwd()).replaceAll(sep, '/');
  if (paths.length === 0 && (here === '' || here.startsWith('..'))) return all;
  return (paths.length > 0 ? paths : [here]).flatMap((given) => {
    const path = given.replace(/^packages\/|\/$/g, '');
    const found = all.filter((pkg) => pkg.name === path || `${pkg.path}/`.startsWith(`${path}/`));
    if (found.length === 0) throw new Failure(`No package is at or below packages/${path}`);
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

function captured(files: readonly string[], pattern: RegExp): string[] {
  const found = files.flatMap((file) => [...readFileSync(file, 'utf8').matchAll(pattern)].map((match) => match[1]));
  return [...new Set(found)].sort();
}

/** The names of the `@numlet` packages that the files import, directly or as `numlet/<path>`. */
export function importsOf(files: readonly string[]): string[] {
  const found = captured(files, /(?:from |import |import\(|require\()['"](@numlet\/[\w-]+|numlet\/[\w/-]+)/g);
  return found.map((name) => (name.startsWith('@') ? name : packageAt(name.slice('numlet/'.length)).name));
}

/** The paths, without `.h`, of the numlet headers that the files include. */
export function includesOf(files: readonly string[]): string[] {
  return captured(files, /^#include "numlet\/([\w/-]+)\.h"/gm);
}

export function hasAddon(pkg: Package): boolean {
  return existsSync(join(pkg.dir, 'src/addon.c'));
}

/** The header of a package's C API, as a program includes it. The cores in base have none, but for base/native. */
export function publicHeader(pkg: Package): string | undefined {
  const header = `numlet/${pkg.path.replaceAll('-', '_')}.h`;
  return existsSync(join(pkg.dir, 'include', header)) ? header : undefined;
}

/** Whether the flat files of other packages hold this core. It must have no addon, and no state or class to be shared. */
export function isInlined(name: string): boolean {
  return /^@numlet\/base-(axpy|binary|check|moving|reduce|reinterpret|strided|traverse|unary|vander)$/.test(name);
}
