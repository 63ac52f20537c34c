// The benchmarks as JavaScript, for `numlet bench` in a user's project.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { copyOf, link } from './library.ts';
import { isCore, type Package, resolveName } from './packages.ts';
import { root } from './shell.ts';

export const benchmarkOf = (pkg: Package): string => join(pkg.dir, 'benchmark/benchmark.ts');

export const shipsBenchmark = (pkg: Package): boolean => !isCore(pkg) && existsSync(benchmarkOf(pkg));

const OPTIONS: BuildOptions = {
  bundle: true,
  format: 'esm',
  platform: 'neutral',
  conditions: ['module'],
  outExtension: { '.js': '.mjs' },
  absWorkingDir: root,
  tsconfigRaw: {},
  minifyWhitespace: true,
  minifySyntax: true,
  logLevel: 'warning',
};

/** Leaves each import of one of the packages outside the bundle, under the specifier that `rename` gives. */
function leaving(packages: readonly Package[], rename: (pkg: Package, subpath: string) => string): Plugin {
  return {
    name: 'leaving',
    setup: (plugin) =>
      plugin.onResolve({ filter: /^@numlet\// }, ({ path }) => {
        const { pkg, subpath } = resolveName(path, packages);
        return pkg && { path: rename(pkg, subpath), external: true };
      }),
  };
}

/** The whole library's, in one flat folder. */
export async function writeLibraryBenchmarks(all: readonly Package[]): Promise<void> {
  const outdir = join(root, 'dist/benchmarks');
  rmSync(outdir, { recursive: true, force: true });
  await build({
    ...OPTIONS,
    entryPoints: all
      .filter(shipsBenchmark)
      .map((pkg) => ({ in: benchmarkOf(pkg), out: pkg.name.replace('@numlet/', '') })),
    outdir,
    splitting: true,
    plugins: [leaving(all, (pkg, subpath) => link(outdir, join(copyOf(pkg), `dist${subpath}/index.mjs`)))],
  });
}

/**
 * A single package's. It imports those of `installed` that it needs, which it gives, and holds a copy of any other
 * routine with which it makes its data.
 */
export async function writeSingleBenchmark(
  pkg: Package,
  installed: readonly Package[],
  outfile: string,
): Promise<Package[]> {
  const imported = new Set<Package>();
  const rename = (other: Package, subpath: string): string => imported.add(other) && other.name + subpath;
  await build({ ...OPTIONS, entryPoints: [benchmarkOf(pkg)], outfile, plugins: [leaving(installed, rename)] });
  return [...imported].filter((other) => other.path !== pkg.path);
}
