/// <reference types="node" />
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** A package that holds C. The paths are absolute. */
export interface NativePackage {
  name: string;
  dir: string;
  /** The kernels, which know nothing of Node. */
  sources: string[];
  /** The sources of its own addon, if it has one. */
  addon: string[];
  /** The packages whose headers it includes. */
  uses: string[];
}

export function readPackage(dir: string): NativePackage {
  const { name, numlet = {} } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  const absolute = (files: string[] = []): string[] => files.map((file) => join(dir, file));
  return { name, dir, sources: absolute(numlet.sources), addon: absolute(numlet.addon), uses: numlet.uses ?? [] };
}

/** The folder of a package, as Node would find it from another folder. */
export function locate(name: string, from: string): string {
  return dirname(createRequire(join(from, 'package.json')).resolve(`${name}/package.json`));
}

/** The packages in the given folders, followed by all whose C they use. */
export function withDependencies(dirs: readonly string[]): NativePackage[] {
  const found = new Map(dirs.map((dir) => readPackage(realpathSync(dir))).map((pkg) => [pkg.name, pkg]));
  for (const pkg of found.values()) {
    for (const name of pkg.uses) if (!found.has(name)) found.set(name, readPackage(locate(name, pkg.dir)));
  }
  return [...found.values()];
}
