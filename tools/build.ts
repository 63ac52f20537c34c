// npm run build [-- <path>...]: compiles what is out of date, TypeScript first and then the addons.
// With no path it also writes the modules for script tags, and the benchmarks that ship.

import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { declarationsOf, joinDeclarations, joinedFile } from './declarations/index.ts';
import { buildAddons } from './lib/addons.ts';
import { writeLibraryBenchmarks } from './lib/benchmarks.ts';
import { bundlesOf } from './lib/bundle.ts';
import { compileDerived, compileWritten } from './lib/compile.ts';
import { generate } from './lib/generate.ts';
import { closure, inlinedIn, usedBy } from './lib/graph.ts';
import {
  copyIntoLibrary,
  copyOf,
  replaceFiles,
  shippedFiles,
  writeBrowserModules,
  writeNamespaces,
} from './lib/library.ts';
import { allPackages, filesIn, isDerived, type Package, selectPackages, subpathsOf, traitsOf } from './lib/packages.ts';
import { root, update } from './lib/shell.ts';

function digest(files: readonly string[]): string {
  return files.reduce((hash, file) => hash.update(readFileSync(file)), createHash('sha1')).digest('hex');
}

const stampOf = (pkg: Package, step: string): string => join(pkg.dir, `build/${step}.stamp`);

/** Whether the inputs of a step of a package's build are as they were the last time. */
const isFresh = (stamp: string, inputs: readonly unknown[]): boolean =>
  existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs.join();

/** Does a step, unless its output is there and it is fresh. */
async function unlessFresh(
  stamp: string,
  output: string,
  inputs: readonly unknown[],
  step: () => unknown,
): Promise<void> {
  if (existsSync(output) && isFresh(stamp, inputs)) return;
  await step();
  update(stamp, inputs.join());
}

const digestsOf = (packages: readonly Package[], folder: string, pattern: RegExp): Map<Package, string> =>
  new Map(packages.map((pkg) => [pkg, digest(filesIn(join(pkg.dir, folder), pattern))]));

function compile(packages: readonly Package[], all: readonly Package[]): void {
  const written = packages.filter((pkg) => !isDerived(pkg));
  compileWritten(written);
  const digests = new Map([
    ...digestsOf(written, 'build/types', /\.d\.ts$/),
    ...digestsOf(packages.filter(isDerived), 'lib', /\.ts$/),
  ]);
  const inputsOf = (pkg: Package): unknown[] => usedBy(pkg, all, 'ts').map((part) => digests.get(part));
  const stale = packages.filter((pkg) => isDerived(pkg) && !isFresh(stampOf(pkg, 'js'), inputsOf(pkg)));
  compileDerived(stale, all);
  for (const pkg of stale) update(stampOf(pkg, 'js'), inputsOf(pkg).join());
}

async function writeDists(packages: readonly Package[], all: readonly Package[]): Promise<void> {
  const tools = ['bundle', 'formats', 'syntax'].map((name) => join(root, `tools/lib/${name}.ts`));
  const recipe = digest([...tools, ...filesIn(join(root, 'tools/declarations'), /\.ts$/)]);
  const [code, types] = [digestsOf(packages, 'build/js', /\.js$/), digestsOf(packages, 'build/types', /\.d\.ts$/)];
  const limit = pLimit(8);

  await limit.map(packages, (pkg) =>
    unlessFresh(stampOf(pkg, 'joined'), joinedFile(pkg, ''), [recipe, types.get(pkg)], async () => {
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
    return unlessFresh(stampOf(pkg, 'dist'), dist, inputs, async () => {
      const { files, methods } = declarationsOf(pkg, all);
      const lazy = usedBy(pkg, all, 'ts').flatMap((used) => (traitsOf(used).lazy ? used.name : []));
      replaceFiles(dist, { ...(await bundlesOf(pkg, inlined, methods, lazy)), ...files });
    });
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
  compile(needed, all);
  await writeDists(needed, all);
  await buildAddons(needed);
  for (const pkg of needed) {
    update(join(pkg.dir, 'LICENSE'), readFileSync(join(root, 'LICENSE')));
    const files = shippedFiles(pkg);
    const inputs = [
      digest([join(root, 'tools/lib/library.ts'), join(pkg.dir, 'package.json'), ...files]),
      files.length,
    ];
    await unlessFresh(stampOf(pkg, 'copy'), copyOf(pkg), inputs, () => copyIntoLibrary(pkg, all));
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
