/// <reference types="node" />
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { typeError } from '@numlet/base-check';

/** An installed package. The paths are absolute. */
export interface NativePackage {
  name: string;
  dir: string;
  /** The kernels, which know nothing of Node. */
  sources: string[];
  /** The sources of its own addon, if it has one. */
  addon: string[];
  /** The packages whose headers it includes. */
  uses: string[];
  /** Those, and the packages that its JavaScript imports. */
  dependencies: string[];
}

export function readPackage(dir: string): NativePackage {
  const { name, numlet = {}, dependencies = {} } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  const absolute = (files: string[] = []): string[] => files.map((file) => join(dir, file));
  return {
    name,
    dir,
    sources: absolute(numlet.sources),
    addon: absolute(numlet.addon),
    uses: numlet.uses ?? [],
    dependencies: Object.keys(dependencies),
  };
}

/** The `@numlet` folders that Node would search from a folder, each followed by that of a whole library beside it. */
function scopesFrom(dir: string): string[] {
  const folders = createRequire(resolve(dir, 'package.json')).resolve.paths('@numlet/x') as string[];
  return folders
    .flatMap((folder) => [join(folder, '@numlet'), join(folder, 'numlet/node_modules/@numlet')])
    .filter((scope) => existsSync(scope));
}

/** The project's own packages come first; those beside the kit serve when it is run from elsewhere. */
function scopesFor(from: string): string[] {
  return [...scopesFrom(from), ...scopesFrom(dirname(fileURLToPath(import.meta.url)))];
}

/** The folder of a package, given as `blas/base/daxpy`, `numlet/blas/base/daxpy` or `@numlet/blas-base-daxpy`. */
function locate(routine: string, from: string): string {
  const folder = routine.replace(/^@?numlet\//, '').replace(/[^\w]/g, '-');
  const found = scopesFor(from).find((scope) => existsSync(join(scope, folder, 'package.json')));
  if (!found) throw new RangeError(`numlet: @numlet/${folder} is not installed in ${resolve(from)}`);
  return join(found, folder);
}

/** The folders of the routines, or with none given, of every package that is installed. */
export function locateAll(caller: string, routines: readonly string[], from: string): string[] {
  if (!Array.isArray(routines) || routines.some((routine) => typeof routine !== 'string')) {
    throw typeError(caller, 'routines', 'an array of strings', routines);
  }
  if (routines.length > 0) return routines.map((routine) => locate(routine, from));
  return scopesFor(from)
    .flatMap((scope) => readdirSync(scope).map((folder) => join(scope, folder)))
    .filter((dir) => existsSync(join(dir, 'package.json')));
}

/** The packages in the given folders, followed by all that they reach through one kind of link. */
export function withDependencies(dirs: readonly string[], link: 'uses' | 'dependencies'): NativePackage[] {
  const found = new Map<string, NativePackage>();
  const add = (dir: string): void => {
    const pkg = readPackage(realpathSync(dir));
    // Two copies of a kernel would not link, but each copy of a package has an addon of its own.
    const key = link === 'uses' ? pkg.name : pkg.dir;
    if (!found.has(key)) found.set(key, pkg);
  };
  dirs.forEach(add);
  for (const pkg of found.values()) for (const name of pkg[link]) add(locate(name, pkg.dir));
  return [...found.values()];
}
