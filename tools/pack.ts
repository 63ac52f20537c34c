// npm run pack [-- <path>... | numlet]: writes tarballs.
//   dist/tarballs          those of the given packages, and of all that they depend on
//   dist/resolutions.json  lists those for pnpm, Yarn and Bun, which would ask a registry for a tarball's dependencies
//   dist/numlet-*.tgz      the whole library's
//   dist/release.json      with no argument, when all are packed: what `npm run release` publishes, in order
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import build, { buildPackages } from './build.ts';
import { benchmarkOf, shipsBenchmark } from './lib/benchmarks.ts';
import { onACore, output } from './lib/checks.ts';
import { closure, dependenciesOf } from './lib/graph.ts';
import { allPackages, type Package, selectPackages } from './lib/packages.ts';
import { readJson, root, toJson, update } from './lib/shell.ts';
import { stageLibrary, stagePackage } from './lib/stage.ts';

/** Windows limits a command to 8191 characters. */
const BATCH = 50;

const DIST = join(root, 'dist');
const { version } = readJson<{ version: string }>(join(root, 'package.json'));
const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;
const repository = GITHUB_REPOSITORY && `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}`;

const slashed = (path: string): string => path.replaceAll(sep, '/');

/** From dist. */
const tarballOf = (name: string): string =>
  `${name === 'numlet' ? name : `tarballs/${name.slice(1).replace('/', '-')}`}-${version}.tgz`;

async function packFolders(dirs: readonly string[], destination: string): Promise<void> {
  const folders = dirs.map((dir) => `./${slashed(relative(root, dir))}`);
  const batches = Array.from({ length: Math.ceil(folders.length / BATCH) }, (_, i) =>
    folders.slice(i * BATCH, (i + 1) * BATCH),
  );
  const command = `npm pack --loglevel=error --pack-destination=${destination}`;
  await Promise.all(batches.map((batch) => output(`${command} ${batch.join(' ')}`, [], { cwd: root, shell: true })));
}

async function packSingles(packages: readonly Package[]): Promise<void> {
  const all = allPackages();
  const dirs = await onACore.map(packages, (pkg) => stagePackage(pkg, all, repository));
  rmSync(join(DIST, 'tarballs'), { recursive: true, force: true });
  mkdirSync(join(DIST, 'tarballs'));
  await packFolders(dirs, 'dist/tarballs');
  const resolutions = packages.map(({ name }) => [name, `file:${slashed(join(DIST, tarballOf(name)))}`]);
  update(join(DIST, 'resolutions.json'), toJson(Object.fromEntries(resolutions)));
  console.log(`Packed ${packages.length} packages into dist/tarballs`);
}

/** Each after all that it depends on, so that whatever has been published can be installed. */
function inOrder(all: readonly Package[]): Package[] {
  const ordered = new Set<Package>();
  const add = (pkg: Package): void => {
    if (ordered.has(pkg)) return;
    Object.values(dependenciesOf(pkg, all)).flat().forEach(add);
    ordered.add(pkg);
  };
  all.forEach(add);
  return [...ordered];
}

export default async function pack(args: string[]): Promise<void> {
  const paths = args.filter((arg) => arg !== 'numlet');
  rmSync(join(DIST, 'release.json'), { force: true });
  if (args.length === 0 || args.includes('numlet')) {
    await build([]);
    await packFolders([stageLibrary(repository)], 'dist');
    console.log(`Packed dist/${tarballOf('numlet')}`);
  }
  if (paths.length > 0) {
    const packages = closure(selectPackages(paths));
    await buildPackages(packages, packages.filter(shipsBenchmark).map(benchmarkOf));
    await packSingles(packages);
  }
  if (args.length > 0) return;
  const all = inOrder(allPackages());
  await packSingles(all);
  const entries = [...all.map(({ name }) => name), 'numlet'].map((name) => {
    const file = tarballOf(name);
    return {
      name,
      version,
      file,
      sha512: createHash('sha512')
        .update(readFileSync(join(DIST, file)))
        .digest('base64'),
    };
  });
  update(join(DIST, 'release.json'), toJson(entries));
}
