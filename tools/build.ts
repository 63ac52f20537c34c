// npm run build [-- <path>...]: compiles what is out of date, TypeScript first and then the addons.
import { existsSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import { bundle } from './lib/bundle.ts';
import { dependenciesOf } from './lib/manifest.ts';
import { allPackages, filesIn, hasAddon, importsOf, type Package, selectPackages } from './lib/packages.ts';
import { bin, Failure, node } from './lib/shell.ts';

/** The packages given, and everything that they or the files need. */
function closure(packages: readonly Package[], files: readonly string[]): Package[] {
  const all = allPackages();
  const names = new Set(['@numlet/base-native', ...packages.map((pkg) => pkg.name), ...importsOf(files)]);
  const found = new Set(all.filter((pkg) => names.has(pkg.name)));
  for (const pkg of found) {
    const { ts, c } = dependenciesOf(pkg, all);
    for (const other of [...ts, ...c]) found.add(other);
  }
  return [...found];
}

async function buildAddons(packages: readonly Package[]): Promise<void> {
  const kit = await import('@numlet/base-native/kit');
  const isStale = (pkg: Package): boolean => {
    const output = kit.addonFile(pkg.dir);
    if (!existsSync(output)) return true;
    const inputs = kit
      .addonPackages(pkg.dir)
      .flatMap(({ dir }) => ['src', 'include'].flatMap((part) => filesIn(join(dir, part), /\.[ch]$/)));
    return inputs.some((file) => statSync(file).mtimeMs > statSync(output).mtimeMs);
  };
  const stale = packages.filter(hasAddon).filter(isStale);
  if (stale.length === 0) return;
  const missing = kit.missingTool();
  if (missing) {
    if (process.env.CI) throw new Failure(`Cannot build the addons: ${missing}.`);
    console.log(`Not building the addons: ${missing}. Every routine will run its JavaScript path.`);
    return;
  }
  console.log(`Building ${stale.length} addon${stale.length === 1 ? '' : 's'}...`);
  const options = { nodeGyp: bin('node-gyp'), strict: true };
  const limit = pLimit(availableParallelism());
  const results = await Promise.allSettled(stale.map((pkg) => limit(() => kit.buildAddon(pkg.dir, options))));
  const errors = results.flatMap((result) => (result.status === 'rejected' ? [result.reason.message] : []));
  if (errors.length > 0) throw new Failure(errors.join('\n'));
}

/** Builds the packages, and whatever they and the given scripts import. */
export async function buildPackages(packages: readonly Package[], scripts: readonly string[] = []): Promise<void> {
  const needed = closure(packages, scripts);
  node([bin('typescript', 'tsc'), '--build', ...needed.map((pkg) => `packages/${pkg.path}`)]);
  await Promise.all(needed.map(bundle));
  await buildAddons(needed);
}

export default async function build(args: string[]): Promise<void> {
  await buildPackages(selectPackages(args));
}
