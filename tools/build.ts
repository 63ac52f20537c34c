// npm run build [-- <path>...]: compiles what is out of date, TypeScript first and then the addons.
// With no path it also writes the modules for script tags.
import { copyFileSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildAddons } from './lib/addons.ts';
import { bundle, flatten } from './lib/bundle.ts';
import { writeBrowserModules, writeStubs } from './lib/library.ts';
import { dependenciesOf } from './lib/manifest.ts';
import { allPackages, importsOf, type Package, selectPackages } from './lib/packages.ts';
import { bin, node, root } from './lib/shell.ts';

/** The packages given, and everything that they or the files need. */
export function closure(packages: readonly Package[], files: readonly string[] = []): Package[] {
  const all = allPackages();
  const names = new Set(['@numlet/base-native', ...packages.map((pkg) => pkg.name), ...importsOf(files)]);
  const found = new Set(all.filter((pkg) => names.has(pkg.name)));
  for (const pkg of found) {
    const { ts, c } = dependenciesOf(pkg, all);
    for (const other of [...ts, ...c]) found.add(other);
  }
  return [...found];
}

/** Builds the packages, and whatever they and the given scripts import. */
export async function buildPackages(packages: readonly Package[], scripts: readonly string[] = []): Promise<void> {
  const needed = closure(packages, scripts);
  node([bin('typescript', 'tsc'), '--build', ...needed.map((pkg) => `packages/${pkg.path}`)]);
  await Promise.all(needed.map(bundle));
  await Promise.all(needed.map((pkg) => flatten(pkg, closure([pkg]))));
  for (const pkg of needed) {
    writeStubs(pkg);
    if (!existsSync(join(pkg.dir, 'LICENSE'))) copyFileSync(join(root, 'LICENSE'), join(pkg.dir, 'LICENSE'));
  }
  await buildAddons(needed);
}

export default async function build(args: string[]): Promise<void> {
  const packages = selectPackages(args);
  await buildPackages(packages);
  if (packages.length === allPackages().length) await writeBrowserModules(packages, join(root, 'dist/browser'));
}
