// npm run build [-- <path>...]: compiles what is out of date, TypeScript first and then the addons.
// With no path it also writes the modules for script tags, and the benchmarks that ship.

import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import pLimit from 'p-limit';
import { declarationsOf, joinDeclarations, joinedFile } from './declarations/index.ts';
import { buildAddons } from './lib/addons.ts';
import { writeLibraryBenchmarks } from './lib/benchmarks.ts';
import { bundlesOf } from './lib/bundle.ts';
import { generate } from './lib/generate.ts';
import { closure, inlinedIn, usedBy } from './lib/graph.ts';
import { copyIntoLibrary, replaceFiles, writeBrowserModules, writeNamespaces } from './lib/library.ts';
import { allPackages, filesIn, type Package, selectPackages, subpathsOf, traitsOf } from './lib/packages.ts';
import { bin, node, root, update } from './lib/shell.ts';

function digest(files: readonly string[]): string {
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha1')).digest('hex');
}

/** Does a step of a package's build, unless its output is there and its inputs are as they were the last time. */
async function unlessFresh(
  pkg: Package,
  output: string,
  inputs: readonly unknown[],
  step: () => Promise<void>,
): Promise<void> {
  const stamp = join(pkg.dir, `build/${basename(output)}.stamp`);
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs.join()) return;
  await step();
  update(stamp, inputs.join());
}

async function writeDists(packages: readonly Package[], all: readonly Package[]): Promise<void> {
  const tools = ['bundle', 'formats', 'syntax'].map((name) => join(root, `tools/lib/${name}.ts`));
  const recipe = digest([...tools, ...filesIn(join(root, 'tools/declarations'), /\.ts$/)]);
  const digestsOf = (pattern: RegExp): Map<Package, string> =>
    new Map(packages.map((pkg) => [pkg, digest(filesIn(join(pkg.dir, 'build'), pattern))]));
  const [code, types] = [digestsOf(/\.js$/), digestsOf(/\.d\.ts$/)];
  const limit = pLimit(8);

  await limit.map(packages, (pkg) =>
    unlessFresh(pkg, joinedFile(pkg, ''), [recipe, types.get(pkg)], async () => {
      for (const subpath of subpathsOf(pkg)) update(joinedFile(pkg, subpath), await joinDeclarations(pkg, subpath));
    }),
  );
  await limit.map(packages, (pkg) => {
    // Coverage sets this, so that each line of the source runs in one file.
    const inlined = process.env.NUMLET_NO_INLINING ? [] : inlinedIn(pkg, all);
    const inputs = [
      ...[recipe, digest(['README.md', 'package.json'].map((name) => join(pkg.dir, name)))],
      ...[pkg, ...inlined].map((part) => code.get(part)),
      // A routine's declarations hold copies of types from its cores.
      ...usedBy(pkg, all, 'ts').map((part) => types.get(part)),
    ];
    const dist = join(pkg.dir, 'dist');
    return unlessFresh(pkg, dist, inputs, async () =>
      replaceFiles(dist, { ...(await bundlesOf(pkg, inlined)), ...declarationsOf(pkg, all) }),
    );
  });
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
  await writeLibraryBenchmarks(packages);
}
