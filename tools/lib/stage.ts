// What is packed is a copy of a package, with the README and the manifest of a tarball. The checkout is never changed.
import { chmodSync, cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { shipsBenchmark, writeSingleBenchmark } from './benchmarks.ts';
import { usedBy } from './graph.ts';
import { isDerived, type Package, packageAt } from './packages.ts';
import { packedReadmeOf } from './readme.ts';
import { readJson, root, toJson, update } from './shell.ts';

interface Manifest {
  version: string;
  files: string[];
  dependencies?: Record<string, string>;
  [field: string]: unknown;
}

/** These serve only in the repository. With no script at all, the strictest install has nothing to refuse. */
const NOT_PACKED = ['scripts', 'devDependencies', 'workspaces', 'overrides'];

/** Provenance needs each manifest to name the repository whose workflow publishes it. */
function packedManifest(dir: string, repository: string | undefined, directory?: string): Manifest {
  const manifest = readJson<Manifest>(join(dir, 'package.json'));
  for (const field of NOT_PACKED) delete manifest[field];
  if (repository) manifest.repository = { type: 'git', url: `git+${repository}.git`, directory };
  return manifest;
}

function copyParts(from: string, parts: readonly string[], name: string): string {
  const dir = join(root, '.cache/stage', name);
  rmSync(dir, { recursive: true, force: true });
  for (const part of parts)
    if (existsSync(join(from, part))) cpSync(join(from, part), join(dir, part), { recursive: true });
  return dir;
}

/** Gives the copy of a routine its benchmark, and the command that runs it. */
async function addBenchmark(pkg: Package, all: readonly Package[], dir: string, manifest: Manifest): Promise<void> {
  const imported = await writeSingleBenchmark(pkg, usedBy(pkg, all, 'ts'), join(dir, 'dist/benchmark.mjs'));
  // These are installed in any case, but a strict package manager shows a package only those that it names.
  for (const { name } of imported) manifest.dependencies = { [name]: `^${manifest.version}`, ...manifest.dependencies };
  cpSync(join(root, 'tools/benchmark/numlet.js'), join(dir, 'bin/numlet.js'));
  cpSync(join(packageAt('base/native').dir, 'bin/bench.js'), join(dir, 'bin/bench.js'));
  chmodSync(join(dir, 'bin/numlet.js'), 0o755);
  manifest.bin = { numlet: 'bin/numlet.js' };
  manifest.files.push('bin');
}

/** Writes the copy of a built package, and gives its folder. `repository` is its address on GitHub. */
export async function stagePackage(pkg: Package, all: readonly Package[], repository?: string): Promise<string> {
  const manifest = packedManifest(pkg.dir, repository, isDerived(pkg) ? undefined : pkg.folder);
  const dir = copyParts(pkg.dir, [...manifest.files, 'LICENSE'], pkg.name.replace('@numlet/', ''));
  if (shipsBenchmark(pkg)) await addBenchmark(pkg, all, dir, manifest);
  update(join(dir, 'README.md'), packedReadmeOf(pkg, all, repository));
  update(join(dir, 'package.json'), toJson(manifest));
  return dir;
}

/** The same for the whole library. */
export function stageLibrary(repository?: string): string {
  const manifest = packedManifest(root, repository);
  // npm itself takes over a minute to list them.
  const dir = copyParts(root, globSync([...manifest.files, 'README.md', 'LICENSE'], { cwd: root }), 'numlet');
  update(join(dir, 'package.json'), toJson(manifest));
  return dir;
}
