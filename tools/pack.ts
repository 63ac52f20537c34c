// npm run pack -- <path>...: writes the tarballs of some packages, and of all that they depend on, to dist/tarballs.
// dist/resolutions.json lists them for pnpm, Yarn and Bun, which would ask a registry for a tarball's dependencies.
import { mkdirSync, rmSync } from 'node:fs';
import { join, sep } from 'node:path';
import { buildPackages } from './build.ts';
import { closure } from './lib/graph.ts';
import { allPackages, selectPackages } from './lib/packages.ts';
import { readJson, root, run, update } from './lib/shell.ts';
import { STAGE, stagePackage } from './lib/stage.ts';

const BATCH = 50;

export default async function pack(args: string[]): Promise<void> {
  const packages = closure(selectPackages(args));
  await buildPackages(packages);
  const all = allPackages();
  for (const pkg of packages) stagePackage(pkg, all);
  rmSync(join(root, 'dist/tarballs'), { recursive: true, force: true });
  mkdirSync(join(root, 'dist/tarballs'));
  // In batches, as Windows limits a command to 8191 characters.
  for (let first = 0; first < packages.length; first += BATCH) {
    const folders = packages.slice(first, first + BATCH).map((pkg) => `./packages/${pkg.path}/${STAGE}`);
    run(`npm pack --loglevel=error --pack-destination=dist/tarballs ${folders.join(' ')}`, [], { shell: true });
  }
  const { version } = readJson<{ version: string }>(join(root, 'package.json'));
  const tarballOf = (name: string): string =>
    join(root, `dist/tarballs/${name.slice(1).replace('/', '-')}-${version}.tgz`);
  const resolutions = packages.map(({ name }) => [name, `file:${tarballOf(name).replaceAll(sep, '/')}`]);
  update(join(root, 'dist/resolutions.json'), `${JSON.stringify(Object.fromEntries(resolutions), null, 2)}\n`);
}
