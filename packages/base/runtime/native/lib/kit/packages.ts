/// <reference types="node" />
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve, sep } from 'node:path';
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

const isPackage = (dir: string): boolean => existsSync(join(dir, 'package.json'));

/** The packages at or below a folder of the whole library. */
function packagesBelow(dir: string): string[] {
  if (isPackage(dir)) return [dir];
  if (!existsSync(dir)) return [];
  return readdirSync(dir, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .flatMap((entry) => packagesBelow(join(dir, entry.name)));
}

/** A place where packages are installed: their folders, by their names without the scope. */
type Shelf = Map<string, string>;

function scopeAt(dir: string): Shelf {
  return new Map((existsSync(dir) ? readdirSync(dir) : []).map((folder) => [folder, join(dir, folder)]));
}

/** The whole library keeps each package at its path. */
function libraryAt(dir: string): Shelf {
  return new Map(packagesBelow(dir).map((found) => [relative(dir, found).replaceAll(sep, '-'), found]));
}

/** The whole library that a folder lies in, if any; then what Node would search from there. */
function* shelvesFrom(dir: string): Generator<Shelf> {
  const library = /^(.*[\\/]dist[\\/]lib)[\\/]/.exec(resolve(dir))?.[1];
  if (library) yield libraryAt(library);
  for (const folder of createRequire(resolve(dir, 'package.json')).resolve.paths('@numlet/x') as string[]) {
    yield scopeAt(join(folder, '@numlet'));
    yield libraryAt(join(folder, 'numlet/dist/lib'));
    yield scopeAt(join(folder, 'numlet/node_modules/@numlet'));
  }
}

/** The project's own packages come first; those beside the kit serve when it is run from elsewhere. */
function* shelvesFor(from: string): Generator<Shelf> {
  yield* shelvesFrom(from);
  yield* shelvesFrom(import.meta.dirname ?? from);
}

/** The folder of a package, given as `blas/base/daxpy`, `numlet/blas/base/daxpy` or `@numlet/blas-base-daxpy`. */
function locate(routine: string, from: string): string {
  const name = routine.replace(/^@?numlet\//, '').replace(/[^\w]/g, '-');
  for (const shelf of shelvesFor(from)) {
    const dir = shelf.get(name);
    if (dir && isPackage(dir)) return dir;
  }
  throw new RangeError(`numlet: @numlet/${name} is not installed in ${resolve(from)}`);
}

/** The folders of the routines, or with none given, of every package that is installed. */
export function locateAll(caller: string, routines: readonly string[], from: string): string[] {
  if (!Array.isArray(routines) || routines.some((routine) => typeof routine !== 'string')) {
    throw typeError(caller, 'routines', 'an array of strings', routines);
  }
  if (routines.length > 0) return routines.map((routine) => locate(routine, from));
  return [...shelvesFor(from)].flatMap((shelf) => [...shelf.values()].filter(isPackage));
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
  for (const pkg of found.values()) {
    for (const name of pkg[link]) if (!found.has(name)) add(locate(name, pkg.dir));
  }
  return [...found.values()];
}
