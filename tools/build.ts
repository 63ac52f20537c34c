// npm run build [-- <path>...]: compiles what is out of date, TypeScript first and then the addons.
// With no path it also writes the modules for script tags.

import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { buildAddons } from './lib/addons.ts';
import { bundlesOf } from './lib/bundle.ts';
import { declarationsOf } from './lib/declarations.ts';
import { generate } from './lib/generate.ts';
import { closure, inlinedIn } from './lib/graph.ts';
import { copyIntoLibrary, replaceFiles, writeBrowserModules, writeNamespaces } from './lib/library.ts';
import { allPackages, filesIn, type Package, selectPackages, traitsOf } from './lib/packages.ts';
import { bin, node, root, update } from './lib/shell.ts';

function digest(files: readonly string[]): string {
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha1')).digest('hex');
}

/** Writes each package's dist, unless all that goes into it is as it was. */
async function writeDists(packages: readonly Package[], all: readonly Package[]): Promise<void> {
  const recipe = digest(['bundle', 'declarations', 'formats'].map((name) => join(root, `tools/lib/${name}.ts`)));
  const digests = new Map(packages.map((pkg) => [pkg, digest(filesIn(join(pkg.dir, 'build'), /\.(js|d\.ts)$/))]));
  const write = async (pkg: Package): Promise<void> => {
    // Coverage sets this, so that each line of the source runs in one file.
    const inlined = process.env.NUMLET_NO_INLINING ? [] : inlinedIn(pkg, all);
    const stamp = join(pkg.dir, 'build/stamp');
    const inputs = [recipe, ...[pkg, ...inlined].map((part) => digests.get(part))].join();
    if (existsSync(join(pkg.dir, 'dist')) && existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs) return;
    replaceFiles(join(pkg.dir, 'dist'), { ...(await bundlesOf(pkg, inlined)), ...(await declarationsOf(pkg, all)) });
    update(stamp, inputs);
  };
  await pLimit(8).map(packages, write);
}

/** Builds the packages, and whatever they and the given scripts import. */
export async function buildPackages(
  packages: readonly Package[],
  scripts: readonly string[] = [],
  { compilesWasm = true } = {},
): Promise<void> {
  const all = allPackages();
  const needed = closure(packages, scripts, all);
  await Promise.all(needed.map((pkg) => generate(pkg, all, compilesWasm)));
  // A list of them all would be too long a command for Windows.
  const project = join(root, `.cache/build-${process.pid}.json`);
  update(project, JSON.stringify({ files: [], references: needed.map((pkg) => ({ path: pkg.dir })) }));
  try {
    node([bin('typescript', 'tsc'), '--build', project]);
  } finally {
    rmSync(project);
  }
  await writeDists(needed, all);
  await buildAddons(needed);
  for (const pkg of needed) {
    update(join(pkg.dir, 'LICENSE'), readFileSync(join(root, 'LICENSE')));
    copyIntoLibrary(pkg, all);
  }
  writeNamespaces(all);
}

export default async function build(args: string[]): Promise<void> {
  const packages = selectPackages(args);
  await buildPackages(packages);
  if (packages.length < allPackages().length) return;
  const exported = packages.filter((pkg) => !traitsOf(pkg).private);
  await writeBrowserModules(exported, join(root, 'dist/browser'));
}
