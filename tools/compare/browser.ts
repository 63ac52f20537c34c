import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { launch } from '../browser/chromium.ts';
import { root } from '../lib/shell.ts';
import type { Timing } from './page.ts';
import { cell, table } from './table.ts';

const here = join(root, 'tools/compare');

export const browserFile = (family: string): string => join(here, `families/${family}.browser.ts`);

/** Times a family in Chromium, and gives its table; nothing if it has no races there. */
export async function timeInBrowser(family: string): Promise<string> {
  if (!existsSync(browserFile(family))) return '';
  const contents = `import races from './families/${family}.browser.ts';
import { run } from './page.ts';
globalThis.race = () => races.flatMap(run);`;
  const stdin = { contents, resolveDir: here };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    logLevel: 'error',
    define: { global: 'globalThis', __dirname: '"/"' },
    banner: { js: 'var process = { env: {}, cwd: () => "/" };' },
    alias: { path: 'path-browserify' },
    // numpy-ts imports these only when it finds itself in Node.
    external: ['node:fs', 'node:fs/promises'],
    absWorkingDir: root,
  });
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    const timings = await page.evaluate<Timing[]>('race()');
    return table(
      [`In Chromium ${parseInt(browser.version(), 10)}, copies included`, 'Peer', 'WebAssembly', 'JavaScript'],
      timings.map(({ work, peer, wasm, js }) => [work, peer, cell(wasm), cell(js)]),
    );
  } finally {
    await browser.close();
  }
}
