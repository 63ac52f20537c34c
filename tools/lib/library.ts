// The files of `numlet`, the whole library: a stub for each package, and modules for script tags.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import type { Package } from './packages.ts';
import { readJson, root } from './shell.ts';

/** A module that exports whatever an entry of a package does; `subpath` is `''` or such as `'/kit'`. */
export function reexport(pkg: Package, subpath = ''): string {
  const code = readFileSync(join(pkg.dir, `dist${subpath}/index.js`), 'utf8');
  const from = `from '${pkg.name}${subpath}';\n`;
  return `export * ${from}${/^export (default|\{.*\bdefault\b)/m.test(code) ? `export { default } ${from}` : ''}`;
}

/** Re-exports, not copies: `numlet/<path>` is the very function or class that the single package has. */
export function writeStubs(pkg: Package): void {
  const { exports } = readJson<{ exports: object }>(join(pkg.dir, 'package.json'));
  for (const subpath of Object.keys(exports).filter((key) => key !== './package.json')) {
    const text = reexport(pkg, subpath.slice(1));
    for (const file of ['.js', '.d.ts'].map((end) => join(root, 'dist/lib', pkg.path + subpath.slice(1) + end))) {
      if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
  }
}

/** One module for each package, with relative imports only. What they share goes into chunks, and so is loaded once. */
export async function writeBrowserModules(packages: readonly Package[], outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    entryPoints: packages.map((pkg) => ({ in: join(pkg.dir, 'dist/index.js'), out: pkg.path })),
    outdir,
    chunkNames: 'chunks/[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'browser',
    minifyWhitespace: true,
    minifySyntax: true,
    logLevel: 'warning',
  });
}
