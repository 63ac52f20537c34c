// What is packed or published is a copy of a package, with the README and the manifest of a tarball.
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Package } from './packages.ts';
import { packedReadmeOf } from './readme.ts';
import { readJson, update } from './shell.ts';

/** Where the copy is, within the package's folder. */
export const STAGE = '.cache/package';

/** Provenance needs each manifest to name the repository whose workflow publishes it. */
export function manifestFor(dir: string, repository: string | undefined, directory?: string): string {
  const field = repository && { repository: { type: 'git', url: `git+${repository}.git`, directory } };
  return `${JSON.stringify({ ...readJson<object>(join(dir, 'package.json')), ...field }, null, 2)}\n`;
}

/** Writes the copy of a built package. `repository` is its address on GitHub. */
export function stagePackage(pkg: Package, all: readonly Package[], repository?: string): void {
  const dir = join(pkg.dir, STAGE);
  rmSync(dir, { recursive: true, force: true });
  for (const part of [...readJson<{ files: string[] }>(join(pkg.dir, 'package.json')).files, 'LICENSE']) {
    if (existsSync(join(pkg.dir, part))) cpSync(join(pkg.dir, part), join(dir, part), { recursive: true });
  }
  update(join(dir, 'README.md'), packedReadmeOf(pkg, all, repository));
  update(join(dir, 'package.json'), manifestFor(pkg.dir, repository, `packages/${pkg.path}`));
}
