// Node spends a millisecond or two on each module that it loads. So each entry of a package ships as one file, and for
// Node as a second, flat one, which also holds the cores that it uses. Bundlers take the first, and share the cores.
import { existsSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type InputOptions, rolldown } from 'rolldown';
import { copies } from './copies.ts';
import { filesIn, isInlined, type Package } from './packages.ts';
import { readJson } from './shell.ts';

/** The files in dist that the manifest's `exports` and `imports` name, without the extension. */
function entriesOf(pkg: Package): string[] {
  const { exports, imports } = readJson<Record<string, unknown>>(join(pkg.dir, 'package.json'));
  const matches = JSON.stringify([exports, imports]).matchAll(/"\.\/dist\/([^"]+)\.js"/g);
  return [...new Set([...matches].map((match) => match[1]))];
}

const lastChange = (packages: readonly Package[]): number =>
  Math.max(...packages.flatMap((pkg) => filesIn(join(pkg.dir, 'lib'), /\.ts$/)).map((file) => statSync(file).mtimeMs));

async function write(file: string, changed: number, options: InputOptions): Promise<void> {
  if (existsSync(file) && statSync(file).mtimeMs > changed) return;
  const build = await rolldown({ ...options, platform: 'neutral', tsconfig: false });
  const { output } = await build.generate({ format: 'esm', comments: { jsdoc: false }, codeSplitting: false });
  await build.close();
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, output[0].code.replace(/^\/\/#(end)?region.*\n/gm, ''));
  renameSync(`${file}.${process.pid}`, file);
}

export async function bundle(pkg: Package): Promise<void> {
  for (const entry of entriesOf(pkg).filter((name) => !name.endsWith('.flat'))) {
    await write(join(pkg.dir, `dist/${entry}.js`), lastChange([pkg]), {
      // From the compiler's output, so that what ships is what was type-checked.
      input: join(pkg.dir, `build/js/${entry}.js`),
      cwd: pkg.dir,
      external: /^(@numlet\/|node:|#)/,
      plugins: [copies],
    });
  }
}

/** Writes the flat files. `needed` is the package and all that it depends on, each already bundled. */
export async function flatten(pkg: Package, needed: readonly Package[]): Promise<void> {
  for (const entry of entriesOf(pkg).filter((name) => name.endsWith('.flat'))) {
    await write(join(pkg.dir, `dist/${entry}.js`), lastChange(needed), {
      input: join(pkg.dir, `dist/${entry.replace('.flat', '')}.js`),
      cwd: pkg.dir,
      external: (id) => /^(@numlet\/|node:)/.test(id) && !isInlined(id),
      treeshake: { moduleSideEffects: false },
      resolve: { conditionNames: ['module', 'node'] },
    });
  }
}
