// Node spends about a millisecond on each module that it loads, so each entry of a package ships as one file.
import { existsSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rolldown } from 'rolldown';
import { copies } from './copies.ts';
import { filesIn, type Package } from './packages.ts';
import { readJson } from './shell.ts';

/** The files in dist that the manifest's `exports` and `imports` name. */
function entriesOf(pkg: Package): string[] {
  const { exports, imports } = readJson<Record<string, unknown>>(join(pkg.dir, 'package.json'));
  return [...JSON.stringify([exports, imports]).matchAll(/"\.\/dist\/([^"]+)\.js"/g)].map((match) => match[1]);
}

export async function bundle(pkg: Package): Promise<void> {
  const changed = Math.max(...filesIn(join(pkg.dir, 'lib'), /\.ts$/).map((file) => statSync(file).mtimeMs));
  for (const entry of entriesOf(pkg)) {
    const file = join(pkg.dir, `dist/${entry}.js`);
    if (existsSync(file) && statSync(file).mtimeMs > changed) continue;
    // From the compiler's output, so that what ships is what was type-checked.
    const input = join(pkg.dir, `build/js/${entry}.js`);
    const build = await rolldown({
      input,
      cwd: pkg.dir,
      external: /^(@numlet\/|node:|#)/,
      platform: 'neutral',
      plugins: [copies],
      tsconfig: false,
    });
    const { output } = await build.generate({ format: 'esm', comments: { jsdoc: false }, codeSplitting: false });
    await build.close();
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, output[0].code.replace(/^\/\/#(end)?region.*\n/gm, ''));
    renameSync(`${file}.${process.pid}`, file);
  }
}
