// npm run pack -- <path>...: writes the tarballs of some packages, and of all that they depend on, to dist/tarballs.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackages, closure } from './build.ts';
import { selectPackages } from './lib/packages.ts';
import { root, run } from './lib/shell.ts';

export default async function pack(args: string[]): Promise<void> {
  const packages = closure(selectPackages(args));
  await buildPackages(packages);
  rmSync(join(root, 'dist/tarballs'), { recursive: true, force: true });
  mkdirSync(join(root, 'dist/tarballs'));
  const workspaces = packages.map((pkg) => `-w ${pkg.name}`).join(' ');
  run(`npm pack --loglevel=error --pack-destination=dist/tarballs ${workspaces}`, [], { shell: true });
}
